// Operators where an operand is neither a number nor a string.
import { fail } from './errors.js';
import { invoke } from './functions.js';
import { RingObject } from './object.js';
import { isOfSameClass, isPrivateMethod, runningObject } from './privacy.js';
import type { Value } from './value.js';

export function overloads(value: Value): value is RingObject & { $operator: unknown } {
  return value instanceof RingObject && value.$operator !== undefined;
}

export function callOperator(object: RingObject, operator: string, operand: Value = 0): Value {
  const method = object.$operator ?? fail('R50');
  if (isPrivateMethod(method) && !isOfSameClass(object, runningObject())) fail('R26', 'operator');
  return invoke(method, object, [operator, operand]);
}

export function applyOverloaded(operator: string, left: Value, right: Value): Value {
  if (left instanceof RingObject) return callOperator(left, operator, right);
  return right instanceof RingObject ? callOperator(right, `r${operator}`, left) : fail('R21');
}
