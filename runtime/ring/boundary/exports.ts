// The program's functions and classes, as JavaScript calls them.
import type { RingClass } from '../classes.js';
import { invoke } from '../functions.js';
import type { HostObject, HostValue } from '../interface.js';
import { callMethod } from '../members.js';
import { type Callable, NO_OBJECT } from '../object.js';
import { viewOf } from './objects.js';
import { toHost, toRing } from './values.js';

export function exportFunction(callable: Callable): (...args: unknown[]) => HostValue {
  return (...args) =>
    toHost(
      invoke(
        callable,
        NO_OBJECT,
        args.map((each) => toRing(each)),
      ),
    );
}

/** Calling it, with or without `new`, makes an object and hands the arguments to its `init`. */
export function exportClass(ringClass: RingClass): (...args: unknown[]) => HostObject {
  return (...args) => {
    const values = args.map((each) => toRing(each));
    const object = new ringClass();
    if (values.length > 0 || object.$init?.length === 0) callMethod(object, 'init', values);
    return viewOf(object);
  };
}
