// Attributes and methods where the compiler cannot rule out a getter, a setter, privacy or a wrong
// count of arguments. `caller` is the object whose method is running, if any.
import { type Accessor, classOf } from './classes.js';
import { fail } from './errors.js';
import { invoke } from './functions.js';
import {
  asObject,
  attributeKey,
  type MethodKey,
  methodKey,
  NO_OBJECT,
  type RingObject,
} from './object.js';
import { isOfSameClass, isPrivateMethod } from './privacy.js';
import type { Value } from './value.js';

function accessorOf(object: RingObject, name: string): Accessor {
  const { accessors, privateAttributes } = classOf(object);
  let accessor = accessors.get(name);
  if (accessor === undefined) {
    accessor = {
      key: attributeKey(name),
      getter: methodKey(`get${name}`),
      setter: methodKey(`set${name}`),
      isPrivate: privateAttributes.includes(name),
    };
    accessors.set(name, accessor);
  }
  return accessor;
}

function read(object: RingObject, name: string, isTrusted: boolean, isRaw: boolean): Value {
  const { key, getter, isPrivate } = accessorOf(object, name);
  const value = object[key] ?? fail('R12', name);
  if (isPrivate && !isTrusted) fail('R27', name);
  return isRaw || object[getter] === undefined ? value : invoke(object[getter], object, []);
}

function write(
  object: RingObject,
  name: string,
  value: Value,
  isTrusted: boolean,
  isRaw: boolean,
): Value {
  const { key, setter, isPrivate } = accessorOf(object, name);
  if (object[key] === undefined) fail('R12', name);
  if (isPrivate && !isTrusted) fail('R27', name);
  if (!isRaw && object[setter] !== undefined) return invoke(object[setter], object, [value]);
  object[key] = value;
  return value;
}

/** `object.name`. Any method may reach what is private. */
export function getProperty(object: Value, name: string, caller = NO_OBJECT): Value {
  return read(asObject(object), name, caller !== NO_OBJECT, object === caller);
}

export function setProperty(object: Value, name: string, value: Value, caller = NO_OBJECT): Value {
  return write(asObject(object), name, value, caller !== NO_OBJECT, object === caller);
}

/** `name` in braces. Only a method of the object's own class may reach what is private. */
export function getBraced(object: RingObject, name: string, caller = NO_OBJECT): Value {
  const isInside = isOfSameClass(object, caller);
  return read(object, name, isInside, isInside);
}

export function setBraced(
  object: RingObject,
  name: string,
  value: Value,
  caller = NO_OBJECT,
): Value {
  const isInside = isOfSameClass(object, caller);
  return write(object, name, value, isInside, isInside);
}

/** Calls a method such as `braceStart`, where the object has it. */
export function callHook(object: RingObject, key: MethodKey, ...args: Value[]): Value {
  return object[key] === undefined ? '' : invoke(object[key], object, args);
}

/** Only a method of the object's own class may call what is private. */
export function callMethod(target: Value, name: string, args: Value[], caller = NO_OBJECT): Value {
  const object = asObject(target);
  const method = object[methodKey(name)] ?? fail('R14', name);
  if (isPrivateMethod(method) && !isOfSameClass(object, caller)) fail('R26', name);
  return invoke(method, object, args);
}
