// A Ring class is a JavaScript class. Ring's names are in lower case, so an attribute is a
// property of the same name, a method has `$` before it, and neither can meet a member of ours.
import { noteGrowth } from '../host/heap.js';
import { fail } from './errors.js';
import { copyOf, type Value } from './value.js';

/** Set by `ref()`: storing the object no longer copies it. */
export const SHARED = Symbol('shared');

/** Marks an attribute whose plain name would be a method's, an index or JavaScript's own. */
const ESCAPE = 'X';

type Letters<Text> = Text extends `${infer First}${infer Rest}` ? First | Letters<Rest> : never;
export type AttributeKey = `${Letters<'abcdefghijklmnopqrstuvwxyz_X'>}${string}`;
export type MethodKey = `$${string}`;
export type Callable = (...args: Value[]) => Value;

/** Is given a new object before its class region runs. */
export type Announce = (object: RingObject) => unknown;

export class RingObject {
  declare [SHARED]?: boolean;
  [attribute: AttributeKey]: Value;
  [method: MethodKey]: Callable;

  constructor(announce?: Announce) {
    noteGrowth();
    announce?.(this);
  }
}

/** Stands for the object of code that runs in none: it has no attributes and no methods. */
export const NO_OBJECT: RingObject = Object.freeze(new RingObject());

export function attributeKey(name: string): AttributeKey {
  const isPlain = /^[a-z_]/.test(name) && name !== 'constructor' && !name.startsWith('__');
  return (isPlain ? name : `${ESCAPE}${name}`) as AttributeKey;
}

export function methodKey(name: string): MethodKey {
  return `$${name}`;
}

/** @param name in lower case */
export function attributeOf(object: RingObject, name: string): Value | undefined {
  return object[attributeKey(name)];
}

/** In the order of their creation. */
export function attributeNames(object: RingObject): string[] {
  return Object.keys(object).map((key) => (key[0] === ESCAPE ? key.slice(1) : key));
}

export function copyObject(
  original: RingObject,
  copyAttribute: (value: Value) => Value = copyOf,
): RingObject {
  // This makes an object of the same shape without running the class region.
  const copy: RingObject = Reflect.construct(RingObject, [], original.constructor);
  // `for in` would pass over every method of a large class, each time.
  for (const key of Object.keys(original) as AttributeKey[]) {
    copy[key] = copyAttribute(original[key]);
  }
  return copy;
}

function refill(object: RingObject, prototype: RingObject, attributes: [string, Value][]): void {
  const keys = Object.keys(object);
  // Deleting makes an object slow, so one that has the right keys keeps them.
  const fits = keys.every((key, index) => key === attributes[index]?.[0]);
  if (!fits) for (const key of keys) Reflect.deleteProperty(object, key);
  Object.setPrototypeOf(object, prototype);
  for (const [key, value] of attributes) object[key as AttributeKey] = value;
}

/** Each takes the other's class and attributes, under all the names that hold it. */
export function exchangeObjects(one: RingObject, other: RingObject): void {
  const prototype: RingObject = Object.getPrototypeOf(one);
  const attributes = Object.entries(one);
  refill(one, Object.getPrototypeOf(other), Object.entries(other));
  refill(other, prototype, attributes);
}

export function asObject(value: Value): RingObject {
  return value instanceof RingObject ? value : fail('R13');
}

/** `self` or `this` in a function that may run as a method. `NO_OBJECT` must never be a value. */
export function presentObject(object: RingObject, name: string): RingObject {
  if (object !== NO_OBJECT) return object;
  return name === 'this' ? fail('R13') : fail('R24', name);
}

export function openBraces(value: Value): RingObject {
  return value instanceof RingObject ? value : fail('R16');
}
