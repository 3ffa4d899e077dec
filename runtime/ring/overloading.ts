// Operators where an operand is neither a number nor a string.
import { classOf } from './classes.js';
import { fail } from './errors.js';
import { invoke } from './functions.js';
import { RingObject } from './object.js';
import type { Value } from './value.js';

export function overloads(value: Value): value is RingObject & { $operator: unknown } {
  return value instanceof RingObject && value.$operator !== undefined;
}

export function callOperator(object: RingObject, operator: string, operand: Value = 0): Value {
  if (classOf(object).privateMethods.includes('operator')) fail('R26', 'operator');
  return invoke(object.$operator ?? fail('R50'), object, [operator, operand]);
}

export function applyOverloaded(operator: string, left: Value, right: Value): Value {
  if (left instanceof RingObject) return callOperator(left, operator, right);
  return right instanceof RingObject ? callOperator(right, `r${operator}`, left) : fail('R21');
}
