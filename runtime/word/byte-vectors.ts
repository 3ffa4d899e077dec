// T3X's built-in functions on byte vectors.
import type { ByteMemory } from './byte-memory.js';

/** Below this length a loop beats a typed array's methods, whose every call has a cost. */
const SHORT = 32;

export function memcomp({ view }: ByteMemory, a: number, b: number, length: number): number {
  for (let index = 0; index < length; index++) {
    const difference = view.getUint8(a + index) - view.getUint8(b + index);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** The book's order of arguments, and its way: upwards, byte by byte. */
export function memcopyUp(memory: ByteMemory, from: number, to: number, length: number): number {
  const repeats = to > from && to < from + length;
  if (length >= SHORT && !repeats) return memcopy(memory, to, from, length);
  const { view } = memory;
  for (let index = 0; index < length; index++) {
    view.setUint8(to + index, view.getUint8(from + index));
  }
  return 0;
}

/** The regions may overlap. */
export function memcopy(memory: ByteMemory, to: number, from: number, length: number): number {
  if (length < SHORT && (to <= from || to >= from + length)) {
    return memcopyUp(memory, from, to, length);
  }
  memory.region(to, length).set(memory.region(from, length));
  return 0;
}

export function memfill(memory: ByteMemory, start: number, byte: number, length: number): number {
  if (length >= SHORT) memory.region(start, length).fill(byte);
  else for (let index = 0; index < length; index++) memory.view.setUint8(start + index, byte);
  return 0;
}

export function memscan({ view }: ByteMemory, start: number, byte: number, length: number): number {
  const wanted = byte & 255;
  for (let index = 0; index < length; index++) {
    if (view.getUint8(start + index) === wanted) return index;
  }
  return -1;
}

export function newline({ view }: ByteMemory, buffer: number): number {
  view.setUint16(buffer, 0x0a00);
  return buffer;
}
