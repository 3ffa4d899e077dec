// The stack of CL's assembly blocks, which grows down towards `floor`.
import { Fault } from '../host/faults.js';
import type { WordMemory } from './word-memory.js';

/** Stores a word under `pointer`, and gives the new pointer. */
export function pushWord(
  { store }: WordMemory,
  floor: number,
  pointer: number,
  word: number,
): number {
  if (pointer <= floor) throw new Fault('stack overflow: too many pushed words');
  store(pointer - 1, word);
  return pointer - 1;
}

/** The words from `pointer` up to `base`: the arguments of a CALL. */
export function pushedWords(memory: WordMemory, pointer: number, base: number): number[] {
  return memory.vectorAt(pointer, Math.max(base - pointer, 0));
}
