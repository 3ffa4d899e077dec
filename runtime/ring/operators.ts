// Operators on values of any type. Each tests for numbers first and leaves the rest to another
// function, so that V8 inlines it.
import { bitAnd, bitNot, bitOr, bitXor, power, remainder } from './arithmetic.js';
import { shiftLeft, shiftRight } from './arithmetic.js';
import { nonZero, toNumber, toText } from './conversions.js';
import { List } from './list.js';
import { formatNumber } from './number-format.js';
import { parseNumber } from './number-parse.js';
import { RingObject } from './object.js';
import { applyOverloaded, callOperator, overloads } from './overloading.js';
import { copyOf, isTrue, Pointer, type Value } from './value.js';

function plusOthers(left: Value, right: Value): Value {
  if (left instanceof List) return left.push(copyOf(right));
  if (typeof left === 'object' || typeof right === 'object')
    return applyOverloaded('+', left, right);
  if (typeof left === 'string') return left + toText(right);
  return right === '\n' ? `${formatNumber(left)}\n` : left + toNumber(right);
}

export function plus(left: Value, right: Value): Value {
  return typeof left === 'number' && typeof right === 'number'
    ? left + right
    : plusOthers(left, right);
}

/** `plus` with a right operand that nothing else holds, and that needs no copy. */
export function append(left: Value, right: Value): Value {
  return left instanceof List ? left.push(right) : plus(left, right);
}

function equalsOther(left: Value, right: Value): boolean {
  if (typeof left === 'string') return typeof right === 'number' && parseNumber(left) === right;
  if (typeof right === 'string') return typeof left === 'number' && parseNumber(right) === left;
  return left instanceof Pointer && right instanceof Pointer && left.target === right.target;
}

export function equals(left: Value, right: Value): boolean {
  if (typeof left === 'number' && typeof right === 'number') return left === right;
  return left === right || equalsOther(left, right);
}

// The rest serves only programs with an `operator` method.

const ON_NUMBERS = {
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / nonZero(right),
  '%': remainder,
  '**': power,
  '&': bitAnd,
  '|': bitOr,
  '^': bitXor,
  '<<': shiftLeft,
  '>>': shiftRight,
  '<': (left, right) => Number(left < right),
  '<=': (left, right) => Number(left <= right),
  '>': (left, right) => Number(left > right),
  '>=': (left, right) => Number(left >= right),
} satisfies Record<string, (left: number, right: number) => number>;

export type NumericOperator = keyof typeof ON_NUMBERS;

export function operate(operator: NumericOperator | '=' | '!=', left: Value, right: Value): Value {
  if (operator === '=' || operator === '!=') {
    if (overloads(left)) return callOperator(left, operator, right);
    return Number(equals(left, right) === (operator === '='));
  }
  if (typeof left === 'object' || typeof right === 'object') {
    return applyOverloaded(operator, left, right);
  }
  return ON_NUMBERS[operator](toNumber(left), toNumber(right));
}

export function operateUnary(operator: '-' | '~' | 'not', operand: Value): Value {
  if (operator === 'not') {
    return overloads(operand) ? callOperator(operand, operator) : Number(!isTrue(operand));
  }
  if (operand instanceof RingObject) return callOperator(operand, operator === '-' ? 'neg' : '~');
  return operator === '-' ? -toNumber(operand) : bitNot(toNumber(operand));
}

export function operateLogical(operator: 'and' | 'or', left: Value, right: () => Value): Value {
  if (overloads(left)) return callOperator(left, operator, right());
  if (isTrue(left) === (operator === 'or')) return Number(operator === 'or');
  const last = right();
  return overloads(last)
    ? callOperator(last, `r${operator}`, Number(isTrue(left)))
    : Number(isTrue(last));
}
