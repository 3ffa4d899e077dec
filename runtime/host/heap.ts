// V8 ends the process when its heap is full, with no error to catch and no output flushed. So what
// makes a program's data grow is counted, and the heap is measured now and then.
import { failForMemory, requireSpareStack } from './faults.js';

const MEGABYTE = 2 ** 20;
/** Before the first look, and for a handler of the error. */
const SHORT_CREDIT = 1 << 10;
/** Where the heap cannot be measured. */
const LONG_CREDIT = 1 << 16;
/** The share of the heap, garbage included, at which it is collected to see what is left. */
const SUSPECT = 0.75;
/** From 0.8 on V8 may give up at any collection, and a long array grows by half at a time. */
const FULL = 0.7;

/** The megabytes that may be added before the next look. */
let credit = SHORT_CREDIT;
let v8: typeof import('node:v8') | undefined;

/**
 * Each step counts as a megabyte, since it may keep a long string or integer that nothing counted.
 * @param cells items, objects or eight letters: each from eight bytes to a few hundred
 */
export function noteGrowth(cells = 1): void {
  credit -= 1 + (cells >> 12);
  if (credit < 0) look();
}

/** For a value that goes into a container. An object has counted its own parts. */
export function noteKept(value: unknown): void {
  noteGrowth(typeof value === 'string' ? value.length >> 3 : 1);
}

function look(): void {
  // It stands if the heap is found full.
  credit = SHORT_CREDIT;
  credit = newCredit() ?? failForMemory();
}

/** Half of the room that is left. Undefined if the heap is full. */
function newCredit(): number | undefined {
  try {
    let heap = measure();
    if (heap.used >= SUSPECT * heap.size) {
      collectGarbage();
      heap = measure();
      if (heap.used >= FULL * heap.size) return undefined;
    }
    return Math.floor((heap.size - heap.used) / MEGABYTE / 2);
  } catch {
    // Only Node tells how full its heap is.
    return LONG_CREDIT;
  }
}

function loadV8(): typeof import('node:v8') {
  requireSpareStack();
  return process.getBuiltinModule('node:v8');
}

/** The bytes of the old generation, which is the one that runs out. */
function measure(): { used: number; size: number } {
  v8 ??= loadV8();
  const [young] = v8.getHeapSpaceStatistics().filter((space) => space.space_name === 'new_space');
  const { used_heap_size: used, heap_size_limit: limit } = v8.getHeapStatistics();
  // The limit includes both halves of the young space, and a third part for its large objects.
  return { used: used - young.space_used_size, size: limit - 1.5 * young.space_size };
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
