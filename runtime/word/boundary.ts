// How values cross between JavaScript and a word language.
import { decodeText, encodeText } from '../host/text.js';
import type { WordFunction } from './function-table.js';
import type { MemoryHelpers } from './interface.js';
import type { Memory } from './memory.js';

function describe(value: unknown): string {
  if (typeof value === 'string') return 'a string';
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'an array' : 'an object';
}

function isWord(value: unknown): value is number {
  return Number.isInteger(value) && Number(value) >= -(2 ** 31) && Number(value) < 2 ** 32;
}

/** @param vectors gets each array with its address */
function toWord(
  value: unknown,
  memory: Memory | undefined,
  vectors: Map<unknown[], number>,
): number {
  if (isWord(value) || typeof value === 'boolean') return Number(value) | 0;
  if (memory && typeof value === 'string') return memory.string(encodeText(value));
  if (!memory || !Array.isArray(value)) {
    const wanted = memory ? 'a 32-bit integer, a string or an array' : 'a 32-bit integer';
    throw new TypeError(`cannot pass ${describe(value)}: the program takes ${wanted}`);
  }
  if (vectors.get(value) === 0) throw new TypeError('cannot pass an array that contains itself');
  if (!vectors.has(value)) {
    vectors.set(value, 0);
    vectors.set(value, memory.vector(Array.from(value, (each) => toWord(each, memory, vectors))));
  }
  return vectors.get(value) as number;
}

/** What the function stored in a vector shows in the caller's array. */
function copyBack(memory: Memory, vectors: Map<unknown[], number>): void {
  for (const [array, address] of vectors) {
    memory.vectorAt(address, array.length).forEach((word, index) => {
      const before = array[index];
      if (typeof before === 'number' && (before | 0) !== word) array[index] = word;
    });
  }
}

/** Missing arguments are 0. Extra ones, such as `Array.map` passes, go only to a variadic function. */
export function exportFunction(
  callee: WordFunction,
  arity: number,
  memory?: Memory,
  isVariadic = false,
): (...args: unknown[]) => number {
  return (...args) => {
    const top = memory?.top ?? 0;
    const vectors = new Map<unknown[], number>();
    try {
      const words = args
        .slice(0, isVariadic ? undefined : arity)
        .map((value) => toWord(value, memory, vectors));
      while (words.length < arity) words.push(0);
      const result = callee(...words);
      if (memory) copyBack(memory, vectors);
      return result;
    } finally {
      if (memory) memory.top = top;
    }
  };
}

export function memoryHelpers(memory: Memory): MemoryHelpers {
  return {
    string: (text) => memory.string(encodeText(text)),
    vector: (values) => toWord(values, memory, new Map()),
    readString: (address) => decodeText(memory.stringAt(address)),
    readVector: (address, length) => memory.vectorAt(address, length),
  };
}
