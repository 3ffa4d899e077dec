// The operators of a program that has an `operator` method, for operands that may be objects.
import * as numbers from './arithmetic.js';
import { nonZero, toNumber } from './conversions.js';
import { fail } from './errors.js';
import { RingObject } from './object.js';
import { equals } from './operators.js';
import { applyOverloaded, callOperator, overloads } from './overloading.js';
import { power } from './power.js';
import { isTrue, type Value } from './value.js';

type Operator = (left: Value, right: Value) => Value;

function overloadable(sign: string, onNumbers: (left: number, right: number) => number): Operator {
  const onOthers: Operator = (left, right) =>
    typeof left === 'object' || typeof right === 'object'
      ? applyOverloaded(sign, left, right)
      : onNumbers(toNumber(left), toNumber(right));
  return (left, right) =>
    typeof left === 'number' && typeof right === 'number'
      ? onNumbers(left, right)
      : onOthers(left, right);
}

export const minus = overloadable('-', (left, right) => left - right);
export const times = overloadable('*', (left, right) => left * right);
export const dividedBy = overloadable('/', (left, right) => left / nonZero(right));
export const raisedTo = overloadable('**', (left, right) => power(left, right));
export const bitwiseAnd = overloadable('&', (left, right) => numbers.bitAnd(left, right));
export const bitwiseOr = overloadable('|', (left, right) => numbers.bitOr(left, right));
export const bitwiseXor = overloadable('^', (left, right) => numbers.bitXor(left, right));
export const shiftedLeft = overloadable('<<', (left, right) => numbers.shiftLeft(left, right));
export const shiftedRight = overloadable('>>', (left, right) => numbers.shiftRight(left, right));
export const less = overloadable('<', (left, right) => (left < right ? 1 : 0));
export const lessOrEqual = overloadable('<=', (left, right) => (left <= right ? 1 : 0));
export const greater = overloadable('>', (left, right) => (left > right ? 1 : 0));
export const greaterOrEqual = overloadable('>=', (left, right) => (left >= right ? 1 : 0));

const remainderOf = overloadable('%', (left, right) => numbers.remainder(left, right));

/** Unlike `/`, this refuses a zero before an `operator` method can see it. */
export function modulo(left: Value, right: Value): Value {
  return right === 0 ? fail('R1') : remainderOf(left, right);
}

export function equalTo(left: Value, right: Value): Value {
  return overloads(left) ? callOperator(left, '=', right) : Number(equals(left, right));
}

export function notEqualTo(left: Value, right: Value): Value {
  return overloads(left) ? callOperator(left, '!=', right) : Number(!equals(left, right));
}

export function operateUnary(operator: '-' | '~' | 'not', operand: Value): Value {
  if (operator === 'not') {
    return overloads(operand) ? callOperator(operand, operator) : Number(!isTrue(operand));
  }
  if (operand instanceof RingObject) return callOperator(operand, operator === '-' ? 'neg' : '~');
  return operator === '-' ? -toNumber(operand) : numbers.bitNot(toNumber(operand));
}

export function operateLogical(left: Value, operator: 'and' | 'or', right: () => Value): Value {
  if (overloads(left)) return callOperator(left, operator, right());
  if (isTrue(left) === (operator === 'or')) return Number(operator === 'or');
  const last = right();
  return overloads(last)
    ? callOperator(last, `r${operator}`, Number(isTrue(left)))
    : Number(isTrue(last));
}
