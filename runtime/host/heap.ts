// V8 ends the process when its heap is full, with no error to catch and no output flushed. So what
// makes a program's data grow is counted, and the heap is measured now and then.
import { failForMemory, requireSpareStack } from './faults.js';

/** A cell is an item, an object or eight letters: from eight bytes to a few hundred. */
const CELLS_BETWEEN_LOOKS = 1 << 16;
/** The share of the heap, garbage included, at which it is collected to see what is left. */
const SUSPECT = 0.75;
/** From 0.8 on V8 may give up at any collection, and a long array grows by half at a time. */
const FULL = 0.7;

let credit = CELLS_BETWEEN_LOOKS;
let v8: typeof import('node:v8') | undefined;

export function noteGrowth(cells = 1): void {
  credit -= cells;
  if (credit < 0) look();
}

/** For a value that goes into a container. An object has counted its own parts. */
export function noteKept(value: unknown): void {
  noteGrowth(typeof value === 'string' ? 1 + (value.length >> 3) : 1);
}

function look(): void {
  credit = CELLS_BETWEEN_LOOKS;
  if (isHeapFull()) failForMemory();
}

function isHeapFull(): boolean {
  try {
    if (shareInUse() < SUSPECT) return false;
    collectGarbage();
    return shareInUse() >= FULL;
  } catch {
    // Only Node tells how full its heap is.
    return false;
  }
}

function loadV8(): typeof import('node:v8') {
  requireSpareStack();
  return process.getBuiltinModule('node:v8');
}

/** Of the old generation, which is the one that runs out. */
function shareInUse(): number {
  v8 ??= loadV8();
  const [young] = v8.getHeapSpaceStatistics().filter((space) => space.space_name === 'new_space');
  const { used_heap_size: used, heap_size_limit: limit } = v8.getHeapStatistics();
  // The limit includes both halves of the young space, and a third part for its large objects.
  return (used - young.space_used_size) / (limit - 1.5 * young.space_size);
}

function collectGarbage(): void {
  if (globalThis.gc) return globalThis.gc();
  const { setFlagsFromString } = loadV8();
  setFlagsFromString('--expose-gc');
  try {
    process.getBuiltinModule('node:vm').runInNewContext('gc()');
  } finally {
    setFlagsFromString('--no-expose-gc');
  }
}
