// Values between Ring and JavaScript. Lists are copied; an object crosses as a view of itself.
import { isBytes, isMap, isPlain } from '../../host/kinds.js';
import { decodeText, encodeText, fromBytes } from '../../host/text.js';
import type { HostValue } from '../interface.js';
import { List } from '../list.js';
import { RingObject } from '../object.js';
import { copyOf, type Value } from '../value.js';
import { objectBehind, viewOf } from './objects.js';

function refuse(what: string, direction: string): never {
  throw new TypeError(`${what} cannot be passed ${direction}`);
}

/** Converts the parts of a container, which must not be among its own `ancestors`. */
function within<Result>(container: object, ancestors: Set<object>, convert: () => Result): Result {
  if (ancestors.has(container)) refuse('a list that holds itself', 'between Ring and JavaScript');
  ancestors.add(container);
  const result = convert();
  ancestors.delete(container);
  return result;
}

export function toHost(value: Value, ancestors = new Set<object>()): HostValue {
  if (typeof value === 'number') return value;
  if (typeof value === 'string') return decodeText(value);
  if (value instanceof RingObject) return viewOf(value);
  if (!(value instanceof List)) refuse(`a pointer of type ${value.type}`, 'to JavaScript');
  return within(value, ancestors, () => value.items.map((item) => toHost(item, ancestors)));
}

function itemsOf(value: object): unknown[] {
  if (Array.isArray(value) || isMap(value)) return Array.from(value);
  return isPlain(value)
    ? Object.entries(value)
    : refuse(`a ${value.constructor.name} object`, 'to Ring');
}

function objectToRing(value: object, ancestors: Set<object>): Value {
  const object = objectBehind(value);
  if (object) return ancestors.size > 0 ? copyOf(object) : object;
  if (isBytes(value)) return fromBytes(value);
  const convert = (): Value[] => itemsOf(value).map((item) => toRing(item, ancestors));
  return new List(within(value, ancestors, convert));
}

export function toRing(value: unknown, ancestors = new Set<object>()): Value {
  if (value === null) return '';
  switch (typeof value) {
    case 'number':
    case 'boolean':
      return Number(value);
    case 'string':
      return encodeText(value);
    case 'bigint':
      return Number.isSafeInteger(Number(value))
        ? Number(value)
        : refuse(`the bigint ${value}, which no Ring number holds exactly,`, 'to Ring');
    case 'object':
      return objectToRing(value, ancestors);
    default:
      return refuse(value === undefined ? 'undefined' : `a ${typeof value}`, 'to Ring');
  }
}
