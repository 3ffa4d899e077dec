// CL's bit fields, where the selector is not a constant. A selector holds a length in its high
// 8 bits and a first bit in its low 24. Bit 0 is a word's most significant.
import { Fault } from '../host/faults.js';
import type { WordMemory } from './word-memory.js';

const FIRST_BIT = 0xffffff;

export function bitsSelector(first: number, last: number): number {
  return ((last - first + 1) << 24) | (first & FIRST_BIT);
}

export function bitSelector(bit: number): number {
  return bitsSelector(bit, bit);
}

export function wordSelector(index: number): number {
  return bitsSelector(index << 5, (index << 5) + 31);
}

function lengthOf(selector: number): number {
  const length = selector >>> 24;
  if (length < 1 || length > 32) throw new Fault(`a field must have 1 to 32 bits, not ${length}`);
  return length;
}

function firstBitInWord(selector: number): number {
  const first = selector & FIRST_BIT;
  if (first + lengthOf(selector) > 32) throw new Fault('this field does not lie within one word');
  return first;
}

/** The word in which a field starts. */
function addressOf(selector: number, object: number): number {
  return (object + ((selector & FIRST_BIT) >> 5)) | 0;
}

function extract(word: number, first: number, length: number): number {
  return ((word << first) >>> (32 - length)) | 0;
}

function insert(word: number, first: number, length: number, value: number): number {
  const shift = 32 - first - length;
  const mask = (-1 >>> (32 - length)) << shift;
  return (word & ~mask) | ((value << shift) & mask);
}

export function fieldOf(selector: number, word: number): number {
  return extract(word, firstBitInWord(selector), selector >>> 24);
}

export function withField(selector: number, word: number, value: number): number {
  return insert(word, firstBitInWord(selector), selector >>> 24, value);
}

export function fieldFrom({ load }: WordMemory, selector: number, object: number): number {
  const length = lengthOf(selector);
  const address = addressOf(selector, object);
  const first = selector & 31;
  const high = extract(load(address), first, length);
  const overhang = first + length - 32;
  return overhang > 0 ? high | extract(load(address + 1), 0, overhang) : high;
}

export function setField(
  { load, store }: WordMemory,
  selector: number,
  object: number,
  value: number,
): void {
  const length = lengthOf(selector);
  const address = addressOf(selector, object);
  const first = selector & 31;
  const overhang = Math.max(first + length - 32, 0);
  if (overhang > 0) store(address + 1, insert(load(address + 1), 0, overhang, value));
  store(address, insert(load(address), first, length - overhang, value >>> overhang));
}

export function bitFrom({ load }: WordMemory, bit: number, object: number): number {
  return (load(addressOf(bit, object)) >>> ~bit) & 1;
}

export function setBit(
  { load, store }: WordMemory,
  bit: number,
  object: number,
  value: number,
): void {
  const address = addressOf(bit, object);
  store(address, (load(address) & ~(1 << ~bit)) | ((value & 1) << ~bit));
}
