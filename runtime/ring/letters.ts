// V8 copies a whole string when one of its letters is assigned, or is read after an append. A
// variable with which a loop does either holds `Letters` instead.
import { appendBytes, fromBytes, toBytes } from '../host/text.js';
import { item, letterCode, offsetOf, setItem } from './items.js';
import type { Value } from './value.js';

/** A shorter string is as quick to copy as to convert. */
const SHORTEST_BUFFER = 32;
const SHORTEST_GROWING_BUFFER = 512;

export class Letters {
  /** It may have room to spare. */
  codes: Uint8Array;
  length: number;
  // The part of `codes` that `text` does not show yet.
  private start = Infinity;
  private end = 0;

  constructor(private text: string) {
    this.codes = toBytes(text);
    this.length = text.length;
  }

  append(suffix: string): this {
    this.codes = appendBytes(this.codes, this.length, suffix);
    this.text += suffix;
    this.length += suffix.length;
    return this;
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
  return String.fromCharCode(held.codes[offsetOf(key, held.length)]);
}

export function setHeldItem<Kind extends Value>(
  held: Kind | Letters,
  key: Value,
  value: Value,
  setOther: typeof setItem = setItem,
): Kind | Letters {
  const isLong = typeof held === 'string' && held.length >= SHORTEST_BUFFER;
  const target = isLong ? new Letters(held) : held;
  if (!(target instanceof Letters) || typeof key !== 'number') {
    return setOther(whole(target), key, value) as Kind;
  }
  target.set(offsetOf(key, target.length), letterCode(value));
  return target;
}

export function appendHeld(held: string | Letters, suffix: string): string | Letters {
  if (typeof held !== 'string') return held.append(suffix);
  return held.length < SHORTEST_GROWING_BUFFER ? held + suffix : new Letters(held + suffix);
}

/** What `measure` gives for the value, found without making the string. */
export function heldLength(held: Value | Letters, measure: (value: Value) => Value): number {
  return held instanceof Letters ? held.length : (measure(held) as number);
}
