// A Ring class is a JavaScript class. Ring's names are in lower case, so an attribute is a
// property of the same name, a method has `$` before it, and neither can meet a member of ours.
import { copyOf, type Value } from './value.js';

/** Set by `ref()`: storing the object no longer copies it. */
export const SHARED = Symbol('shared');

export class RingObject {
  declare [SHARED]?: boolean;
}

export function copyObject(original: RingObject): RingObject {
  const copy = new (original.constructor as typeof RingObject)();
  for (const [key, value] of Object.entries(original))
    Reflect.set(copy, key, copyOf(value as Value));
  return copy;
}
