// A JavaScript string cannot change, so assigning to one of its letters copies it. A variable whose
// letters a loop assigns holds `Letters` instead, until it is read as a whole.
import { fromBytes, toBytes } from '../host/text.js';
import { item, letterCode, offsetOf, setItem } from './items.js';
import type { Value } from './value.js';

/** A shorter string is as quick to copy as to convert. */
const SHORTEST_BUFFER = 32;

export class Letters {
  readonly codes: Uint8Array;
  // The part of `codes` that `text` does not show yet.
  private start = Infinity;
  private end = 0;

  constructor(private text: string) {
    this.codes = toBytes(text);
  }

  set(offset: number, code: number): void {
    this.codes[offset] = code;
    if (offset < this.start) this.start = offset;
    if (offset >= this.end) this.end = offset + 1;
  }

  toString(): string {
    const { text, start, end } = this;
    if (start < end) {
      this.text =
        text.slice(0, start) + fromBytes(this.codes.subarray(start, end)) + text.slice(end);
      this.start = Infinity;
      this.end = 0;
    }
    return this.text;
  }
}

export function whole<Kind extends Value>(held: Kind | Letters): Kind {
  return held instanceof Letters ? (held.toString() as Kind) : held;
}

export function heldItem(held: Value | Letters, key: Value): Value {
  if (!(held instanceof Letters) || typeof key !== 'number') return item(whole(held), key);
  return String.fromCharCode(held.codes[offsetOf(key, held.codes.length)]);
}

export function setHeldItem<Kind extends Value>(
  held: Kind | Letters,
  key: Value,
  value: Value,
): Kind | Letters {
  const isLong = typeof held === 'string' && held.length >= SHORTEST_BUFFER;
  const target = isLong ? new Letters(held) : held;
  if (!(target instanceof Letters) || typeof key !== 'number') {
    return setItem(whole(target), key, value) as Kind;
  }
  target.set(offsetOf(key, target.codes.length), letterCode(value));
  return target;
}

/** What `measure` gives for the value, found without making the string. */
export function heldLength(held: Value | Letters, measure: (value: Value) => Value): number {
  return held instanceof Letters ? held.codes.length : (measure(held) as number);
}
