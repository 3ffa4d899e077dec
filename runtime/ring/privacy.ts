// Who may call a private method.
import { perInstance } from '../host/host.js';
import { type Callable, NO_OBJECT, type RingObject } from './object.js';

/** The mark is on the method itself, so it goes wherever that is inherited or merged. */
const PRIVATE = Symbol('private');
type Marked = Callable & { [PRIVATE]?: true };

export function makePrivate(method: Marked): void {
  method[PRIVATE] = true;
}

export function isPrivateMethod(method: Marked | undefined): boolean {
  return method?.[PRIVATE] === true;
}

export function isOfSameClass(object: RingObject, caller: RingObject): boolean {
  return object.constructor === caller.constructor;
}

/** An operator is told no caller, so a program with a private `operator` keeps this record. */
const running = perInstance(() => ({ object: NO_OBJECT }));

/** Notes whose method runs from now on, and gives whose it was. */
export function switchObject(object = NO_OBJECT): RingObject {
  const previous = running().object;
  running().object = object;
  return previous;
}

export function runningObject(): RingObject {
  return running().object;
}
