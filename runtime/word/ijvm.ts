// What Ruri and IJVM programs need beyond memory and the console.
import { Fault } from '../host/faults.js';
import { perInstance } from '../host/host.js';

const STACK_WORDS = 1 << 24;
const HEAP_WORDS = 0x10000000;
/** What an array costs besides its elements, so that empty ones run out too. */
const ARRAY_OVERHEAD = 32;
/** Far from the small numbers, so that a mistaken reference is caught. */
const FIRST_REFERENCE = 0x10000000;

export function err(): never {
  throw Object.assign(new Fault('ERROR'), { report: 'ERROR\n' });
}

// The operand stack of a method whose depth is not known at compile time. The method keeps the
// depth in a variable of its own, which V8 holds in a register.

export type OperandStack = number[] | Int32Array;

/** Methods that call nothing never run inside each other, and so can share one fast stack. */
export function leafStack(): OperandStack {
  return new Int32Array(STACK_WORDS);
}

function emptyStack(): never {
  throw new Fault('pop from an empty stack');
}

function checkRoom(index: number): void {
  if (index >= STACK_WORDS) throw new Fault('stack overflow: too many pushed words');
}

export function push(stack: OperandStack, word: number, index: number): void {
  if (stack[index] === undefined) checkRoom(index);
  stack[index] = word;
}

export function pop(stack: OperandStack, index: number): number {
  return stack[index] ?? emptyStack();
}

/** Takes the word that lies `count` places under the one at `index`. */
export function popUnder(stack: OperandStack, index: number, count: number): number {
  const word = pop(stack, index - count);
  for (let place = index - count; place < index; place++) stack[place] = stack[place + 1];
  return word;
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
