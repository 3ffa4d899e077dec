// The stack of `save` and `restore`. Entries never change, so that a called sub can share them.
import { noteGrowth } from '../../host/heap.js';
import { NativeFloat, type Value } from '../calls/values.js';
import { fail, panic } from '../errors.js';
import type { Int } from '../numbers/int.js';
import { Pmc } from '../pmc/pmc.js';
import { isStr } from '../strings/str.js';
import type { Frame } from './frame.js';

export interface StackEntry {
  readonly value: Value;
  readonly below: StackEntry | undefined;
  readonly height: number;
}

/** In the order in which `entrytype` numbers them, from 1. */
const TYPES = 'INSP';
const MOST_ENTRIES = 1 << 22;

function typeOf(value: Value): string {
  if (value instanceof Pmc) return 'P';
  if (value instanceof NativeFloat) return 'N';
  return isStr(value) ? 'S' : 'I';
}

export function checkRoom(height: number): void {
  if (height >= MOST_ENTRIES) fail('E_MemoryError', 'Stack too deep');
  noteGrowth();
}

export function wrongTypeOnTop(): never {
  return fail('E_SystemExit', 'Wrong type on top of stack!\n');
}

export function stackDepth({ userStack }: Frame): number {
  return userStack?.height ?? 0;
}

export function save(frame: Frame, value: Value): void {
  const height = stackDepth(frame) + 1;
  checkRoom(height);
  frame.userStack = { value, below: frame.userStack, height };
}

function pop(frame: Frame): Value {
  const { value, below } = frame.userStack ?? fail('E_SystemExit', 'No entries on UserStack!');
  frame.userStack = below;
  return value;
}

/** @param type I, N, S or P */
export function restore(frame: Frame, type: string): Value {
  const value = pop(frame);
  return typeOf(value) === type ? value : wrongTypeOnTop();
}

/** A negative depth counts from the bottom. */
function entryAt(frame: Frame, depth: Int): StackEntry | undefined {
  const height = depth < 0 ? -Number(depth) : stackDepth(frame) - Number(depth);
  let entry = frame.userStack;
  while (entry && entry.height !== height) entry = entry.below;
  return entry;
}

export function entryType(frame: Frame, depth: Int): number {
  const { value } = entryAt(frame, depth) ?? fail('E_IndexError', 'Stack Depth wrong');
  return TYPES.indexOf(typeOf(value)) + 1;
}

export function lookBack(frame: Frame, type: string, depth: Int): Value {
  const { value } = entryAt(frame, depth) ?? fail('E_IndexError', 'Stack depth wrong');
  return typeOf(value) === type ? value : fail('E_SystemExit', 'Wrong type on stack!');
}

/** Sinks the top entry below the next `count - 1`, or with a negative count raises one. */
export function rotateUp(frame: Frame, count: Int): void {
  const length = Math.abs(Number(count));
  if (length < 2) return;
  if (length > stackDepth(frame)) fail('E_SystemExit', 'Stack too shallow!');
  const values = Array.from({ length }, () => pop(frame)).reverse();
  const turned = count > 0 ? length - 1 : 1;
  for (const value of [...values.slice(turned), ...values.slice(0, turned)]) save(frame, value);
}

// `saveall` has a plain array in the sub that uses it. So has `bsr`, unless the sub recovers.

export function pushLocal<Entry>(stack: Entry[], entry: Entry): void {
  checkRoom(stack.length);
  stack.push(entry);
}

export function popLocal<Entry>(stack: Entry[], name: string): Entry {
  return stack.pop() ?? panic(`No entries on ${name}Stack!`);
}
