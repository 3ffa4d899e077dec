// `+` and `=` on values of any type. Each tests for numbers first and leaves the rest to another
// function, so that V8 inlines it.
import { noteGrowth } from '../host/heap.js';
import { toNumber, toText } from './conversions.js';
import { List } from './list.js';
import { formatNumber } from './number-format.js';
import { parseNumber } from './number-parse.js';
import { applyOverloaded } from './overloading.js';
import { copyOf, Pointer, type Value } from './value.js';

function plusOthers(left: Value, right: Value): Value {
  noteGrowth();
  if (typeof left === 'string' && typeof right === 'string') return left + right;
  if (left instanceof List) return left.push(copyOf(right));
  if (typeof left === 'object' || typeof right === 'object') {
    return applyOverloaded('+', left, right);
  }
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
  return (
    left === right ||
    (left instanceof Pointer && right instanceof Pointer && left.target === right.target)
  );
}

export function equals(left: Value, right: Value): boolean {
  if (typeof left === 'number' && typeof right === 'number') return left === right;
  if (typeof left === 'string' && typeof right === 'string') return left === right;
  return equalsOther(left, right);
}
