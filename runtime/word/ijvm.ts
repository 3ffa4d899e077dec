// What Ruri and IJVM programs need beyond memory and the console.
import { Fault } from '../host/faults.js';
import { perInstance } from '../host/host.js';

const DEEPEST_STACK = 0x1000000;
const HEAP_WORDS = 0x10000000;
/** What an array costs besides its elements, so that empty ones run out too. */
const ARRAY_OVERHEAD = 32;
/** Far from the small numbers, so that a mistaken reference is caught. */
const FIRST_REFERENCE = 0x10000000;

export function err(): never {
  throw Object.assign(new Fault('ERROR'), { report: 'ERROR\n' });
}

// The operand stack of a method whose depth is not known at compile time.

function emptyStack(): never {
  throw new Fault('pop from an empty stack');
}

export function push(stack: number[], word: number): void {
  if (stack.push(word) > DEEPEST_STACK) throw new Fault('stack overflow: too many pushed words');
}

export function pop(stack: number[]): number {
  return stack.pop() ?? emptyStack();
}

/** Takes the word that lies under `count` others. */
export function popUnder(stack: number[], count: number): number {
  const index = stack.length - 1 - count;
  const word = stack[index] ?? emptyStack();
  for (let above = index + 1; above < stack.length; above++) stack[above - 1] = stack[above];
  stack.pop();
  return word;
}

export function peek(stack: number[]): number {
  return stack[stack.length - 1] ?? emptyStack();
}

// Arrays that outlive their method.

const heap = perInstance(() => ({ arrays: [] as Int32Array[], words: 0 }));

export function newArray(length: number): number {
  if (length < 0) throw new Fault(`NEWARRAY of a negative size, ${length}`);
  if (heap().words + length > HEAP_WORDS) throw new Fault('out of memory');
  heap().words += length + ARRAY_OVERHEAD;
  return FIRST_REFERENCE + heap().arrays.push(new Int32Array(length)) - 1;
}

function arrayHolding(index: number, reference: number): Int32Array {
  const array = heap().arrays[reference - FIRST_REFERENCE];
  if (!array) throw new Fault(`${reference} is not an array reference`);
  if (index < 0 || index >= array.length) {
    throw new Fault(`index ${index} is outside an array of length ${array.length}`);
  }
  return array;
}

export function arrayLoad(index: number, reference: number): number {
  return arrayHolding(index, reference)[index];
}

export function arrayStore(word: number, index: number, reference: number): void {
  arrayHolding(index, reference)[index] = word;
}
