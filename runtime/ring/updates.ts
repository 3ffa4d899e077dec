// `+=` and its kin, which are stricter than the plain operators, check for no zero divisor, and
// work on 32 bits. Each gives the variable's new value.
import { noteGrowth } from '../host/heap.js';
import { toInt } from '../libc/casts.js';
import { toNumber, toText } from './conversions.js';
import { fail } from './errors.js';
import { callOperator, overloads } from './overloading.js';
import { power } from './power.js';
import type { Value } from './value.js';

function updateObject(operator: string, current: Value, operand: Value): Value {
  callOperator(overloads(current) ? current : fail('R21'), operator, operand);
  return current;
}

function addOtherTo(current: Value, operand: Value): Value {
  noteGrowth();
  if (typeof current === 'object' || typeof operand === 'object') {
    return updateObject('+=', current, operand);
  }
  return typeof current === 'string' ? current + toText(operand) : current + toNumber(operand);
}

export function addTo(current: Value, operand: Value): Value {
  return typeof current === 'number' && typeof operand === 'number'
    ? current + operand
    : addOtherTo(current, operand);
}

/** An operand of `-=` and the like, where no object can take the operator. */
export function exactNumber(value: Value): number {
  return typeof value === 'number' ? value : fail('R21');
}

const UPDATES = {
  '-=': (current, operand) => current - operand,
  '*=': (current, operand) => current * operand,
  '/=': (current, operand) => current / operand,
  '%=': (current, operand) => current % operand,
  '**=': power,
  '&=': (current, operand) => toInt(current) & toInt(operand),
  '|=': (current, operand) => toInt(current) | toInt(operand),
  '^=': (current, operand) => toInt(current) ^ toInt(operand),
  '<<=': (current, operand) => toInt(current) << toInt(operand),
  '>>=': (current, operand) => toInt(current) >> toInt(operand),
  '++': (current) => current + 1,
  '--': (current) => current - 1,
} satisfies Record<string, (current: number, operand: number) => number>;

export type UpdateOperator = keyof typeof UPDATES;

export function update(operator: UpdateOperator, current: Value, operand: Value): Value {
  return typeof current === 'number' && typeof operand === 'number'
    ? UPDATES[operator](current, operand)
    : updateObject(operator, current, operand);
}
