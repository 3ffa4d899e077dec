// `container[key]`: an item of a list, by position or by string key, or a letter of a string.
import { checkSize } from '../host/arrays.js';
import { fail } from './errors.js';
import { findPair } from './keys.js';
import { isList, List } from './list.js';
import { RingObject } from './object.js';
import { callOperator } from './overloading.js';
import { assignResult, forgetResult } from './results.js';
import { letterAt, withLetter } from './ropes.js';
import { copyUnlessSame, type Value } from './value.js';

export function listOf(...items: Value[]): List {
  return new List(items);
}

/** The offset of a position, which counts from 1 and may have a fraction. */
export function offsetOf(position: Value, length: number): number {
  const isInside = typeof position === 'number' && position >= 1 && position <= length;
  return isInside ? (position | 0) - 1 : fail('R2');
}

function otherItem(container: Value, key: Value): Value {
  if (typeof container === 'string') return letter(container, key);
  if (typeof key === 'object') fail('R2');
  if (isList(container)) return typeof key === 'string' ? container.pair(key).items[1] : fail('R2');
  return container instanceof RingObject ? callOperator(container, '[]', key) : fail('R5');
}

// Each of the functions for one kind of key is small enough for V8 to inline many times over.

export function itemAt(container: Value, position: number): Value {
  if (isList(container)) {
    const { items } = container;
    if (position >= 1 && position <= items.length) return items[(position | 0) - 1];
  }
  return otherItem(container, position);
}

export function itemFor(container: Value, key: string): Value {
  return isList(container) ? container.pair(key).items[1] : otherItem(container, key);
}

export function item(container: Value, key: Value): Value {
  return typeof key === 'number' ? itemAt(container, key) : otherItem(container, key);
}

export function letter(text: string, position: Value): string {
  return typeof position === 'string'
    ? fail('R5')
    : letterAt(text, offsetOf(position, text.length));
}

export function letterCode(value: Value): number {
  if (typeof value === 'number') return value & 255;
  if (typeof value !== 'string') fail('R8');
  return value.length === 1 ? value.charCodeAt(0) : fail('R7');
}

function withOtherItem(container: Value, key: Value, value: Value): Value {
  if (isList(container)) {
    // A pair's value is not part of any index.
    if (typeof key === 'string') (container.pair(key).items as Value[])[1] = value;
    else container.edit()[offsetOf(key, container.items.length)] = value;
    return container;
  }
  if (container instanceof RingObject) {
    forgetResult();
    assignResult(otherItem(container, key), value);
    return container;
  }
  if (typeof key === 'object') fail('R2');
  if (typeof container !== 'string' || typeof key === 'string') fail('R5');
  const offset = offsetOf(key, container.length);
  return withLetter(container, offset, String.fromCharCode(letterCode(value)));
}

/** Stores a value that nothing else holds. Gives the container, which for a string is a new one. */
export function setItem(container: Value, key: Value, value: Value): Value {
  if (isList(container) && typeof key === 'number' && container.guard === undefined) {
    const items = container.items as Value[];
    if (key >= 1 && key <= items.length) {
      items[(key | 0) - 1] = value;
      return container;
    }
  }
  return withOtherItem(container, key, value);
}

/** `container[outer][inner] = value`, where the item in between may be a string. */
export function setInnerItem(container: Value, outer: Value, inner: Value, value: Value): Value {
  const changed = setItem(item(container, outer), inner, value);
  return typeof changed === 'string' ? setItem(container, outer, changed) : container;
}

/** What `setItem` would replace in a list. It adds no key, and calls no `operator`. */
function peekItem(container: Value, key: Value): Value | undefined {
  if (!isList(container)) return undefined;
  if (typeof key === 'string') return findPair(container, key)?.items[1];
  return typeof key === 'number' ? container.items[(key | 0) - 1] : undefined;
}

/** As `setItem`, for a value that has to be copied unless it is that item already. */
export function copyToItem(container: Value, key: Value, value: Value): Value {
  const held = typeof value === 'object' ? peekItem(container, key) : undefined;
  return setItem(container, key, copyUnlessSame(value, held));
}

export function copyToInnerItem(container: Value, outer: Value, inner: Value, value: Value): Value {
  const changed = copyToItem(item(container, outer), inner, value);
  return typeof changed === 'string' ? setItem(container, outer, changed) : container;
}

export function lengthOf(container: Value): number | undefined {
  if (isList(container)) return container.items.length;
  return typeof container === 'string' ? container.length : undefined;
}

function count<Item extends Value>(first: number, last: number, make: (at: number) => Item): List {
  // The addition turns -0 into 0.
  const start = Math.trunc(first) + 0;
  const step = first <= last ? 1 : -1;
  const distance = (last - start) * step;
  checkSize(distance);
  const items: Item[] = [];
  // Counted from 0, since a step may not change a number past 2^53.
  for (let index = 0; index <= distance; index++) items.push(make(start + index * step));
  return new List(items);
}

/** `first:last`, of numbers or of letters. With anything else it gives `first`. */
export function range(first: Value, last: Value): Value {
  if (typeof first === 'number' && typeof last === 'number') return count(first, last, (at) => at);
  const isLetter = (value: Value): value is string =>
    typeof value === 'string' && value.length === 1;
  if (!isLetter(first) || !isLetter(last)) return first;
  return count(first.charCodeAt(0), last.charCodeAt(0), (at) => String.fromCharCode(at));
}
