// Variables that are more than a JavaScript variable.
import { host, perInstance } from '../host/host.js';
import { List } from './list.js';
import { RingObject, SHARED } from './object.js';
import { Pointer, type Value } from './value.js';

/** The variables that a program reads before it assigns them, and that never change by themselves. */
export const CONSTANTS = { true: 1, false: 0, nl: '\n', null: '', tab: '\t', cr: '\r' };

/** A scope whose variables `eval` or reflection finds by name, as it finds an object's attributes. */
export function newScope(variables: Record<string, Value> = {}): RingObject {
  return Object.assign(new RingObject(), variables);
}

export const predefined = perInstance(() =>
  newScope({
    ...CONSTANTS,
    ccatcherror: 'NULL',
    sysargv: new List(['ring', ...host.args]),
    ringoptionalfunctions: new List(),
  }),
);

/** What `this` is in code that no object owns. */
export function unsetThis(): Pointer {
  return new Pointer({}, 'UNKNOWN');
}

function overwriteObject(current: RingObject, value: RingObject): RingObject {
  if (current.constructor !== value.constructor) {
    Object.setPrototypeOf(current, Object.getPrototypeOf(value));
    for (const key of Object.keys(current)) Reflect.deleteProperty(current, key);
  }
  return Object.assign(current, value);
}

/**
 * Assigns a value that nothing else holds to a parameter. A parameter that holds a list or an
 * object stands for the caller's variable, so the old one is changed into the new.
 */
export function overwrite<Kind extends Value>(current: Value, value: Kind): Kind {
  if (current instanceof List && value instanceof List && !current.isShared && !value.isShared) {
    current.edit();
    current.items = value.edit();
    return current as Kind;
  }
  const isOwned = (each: Value): each is RingObject => each instanceof RingObject && !each[SHARED];
  return isOwned(current) && isOwned(value) ? (overwriteObject(current, value) as Kind) : value;
}

/** The names of the functions that may be called before they are defined. */
export function optionalFunctions(): List {
  const names = predefined().ringoptionalfunctions;
  return names instanceof List ? names : new List();
}

/** What functions have left in parameters that were given these lists and objects. */
const replacements = perInstance(() => new WeakMap<object, Value>());

export function reportParameter(given: Value, last: Value): void {
  if (typeof given === 'object' && given !== last) replacements().set(given, last);
}

/** The value of a variable after a call that was given it. */
export function takeReplacement(argument: Value): Value {
  if (typeof argument !== 'object') return argument;
  const replacement = replacements().get(argument);
  replacements().delete(argument);
  return replacement ?? argument;
}
