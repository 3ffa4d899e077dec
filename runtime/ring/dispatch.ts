// Calls that start from the methods of some class, which need not be the object's own. `methods` is
// that class's prototype, or an object of it. See lib/languages/ring/analysis/dispatch.ts.
import { fail } from './errors.js';
import { checkCount } from './functions.js';
import { type MethodKey, RingObject } from './object.js';
import type { Value } from './value.js';

/** The method gets `methods` after its arguments, in case it goes on from there. */
export function callAmong(
  methods: RingObject,
  object: RingObject,
  key: MethodKey,
  args: Value[],
): Value {
  const method = methods[key] ?? fail('R14', key.slice(1));
  checkCount(method, args);
  return method.call(object, ...args, methods);
}

/** `super.name(...)` */
export function callInherited(
  methods: RingObject,
  object: RingObject,
  key: MethodKey,
  args: Value[],
): Value {
  const inherited: unknown = Object.getPrototypeOf(methods.constructor.prototype);
  if (!(inherited instanceof RingObject)) fail('R17');
  return callAmong(inherited, object, key, args);
}
