// The operands of `for`, where they are not known to be numbers.
import { toNumber } from './conversions.js';
import { fail } from './errors.js';
import { item, lengthOf, setItem } from './items.js';
import { isList } from './list.js';
import { copyObject, RingObject } from './object.js';
import { callOperator } from './overloading.js';
import { assignReferred, forgetResult } from './results.js';
import type { Value } from './value.js';

/** In `for c = "a" to "z"`, Ring stumbles over the conversion first. */
function refuseCounter(value: Value): never {
  loopLimit(value);
  fail('R29');
}

export function loopCounter(value: Value): number {
  return typeof value === 'number' ? value : refuseCounter(value);
}

export function loopLimit(value: Value): number {
  return typeof value === 'object' ? fail('R29') : toNumber(value);
}

export function loopStep(value: Value): number {
  return typeof value === 'object' ? fail('R28') : toNumber(value);
}

/** Whether a loop with a step of unknown sign goes on. */
export function isWithin(counter: number, limit: number, step: number): boolean {
  return step > 0 ? counter <= limit : step < 0 && counter >= limit;
}

function otherLength(subject: Value): number {
  return subject instanceof RingObject ? loopLimit(callOperator(subject, 'len')) : fail('R29');
}

/** How many items `for in` visits. */
export function loopLength(subject: Value): number {
  return lengthOf(subject) ?? otherLength(subject);
}

/** The operand of `exit` or `loop`. */
export function loopLevels(value: Value): number {
  return typeof value === 'number' ? Math.trunc(value) : fail('R23');
}

/** What the variable of a `for in` keeps after `exit`: a copy, even of a shared item. */
export function releaseItem<Kind extends Value>(held: Kind): Kind {
  if (held instanceof RingObject) return copyObject(held) as Kind;
  return isList(held) ? (held.copy() as Kind) : held;
}

/** As `setItem`, but an object whose `operator` gives no reference is simply left as it is. */
export function setLoopItem(subject: Value, position: Value, value: Value): Value {
  if (!(subject instanceof RingObject)) return setItem(subject, position, value);
  forgetResult();
  assignReferred(item(subject, position), value);
  return subject;
}
