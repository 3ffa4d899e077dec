// V8 ends the process, with no error to catch, when an array grows too long. These throw first.
import { failForMemory } from './faults.js';
import { noteKept } from './heap.js';

const MOST_ELEMENTS = 80_000_000;
/** Up to this length, V8 gives a new array plain storage at once. */
const MOST_PREALLOCATED = 2 ** 25;
/** `fill` costs more than a shorter array does. */
const SHORTEST_FILLED = 64;

export function checkSize(size: number, limit = MOST_ELEMENTS): void {
  if (size > limit) failForMemory();
}

/** For an array that has just got one more item, and now has this size. */
export function notePush(size: number, item: unknown): void {
  checkSize(size);
  noteKept(item);
}

/** The heap is measured as the items come. */
export function arrayFrom<Item>(size: number, itemAt: (index: number) => Item): Item[] {
  checkSize(size);
  const items: Item[] = [];
  for (let index = 0; index < size; index++) {
    const item = itemAt(index);
    items.push(item);
    noteKept(item);
  }
  return items;
}

/** Likewise, for items whose number is not known ahead. */
export function collect<Item>(source: Iterable<Item>): Item[] {
  const items: Item[] = [];
  for (const item of source) notePush(items.push(item), item);
  return items;
}

export function filledArray<Item>(size: number, item: Item): Item[] {
  if (size >= SHORTEST_FILLED) return longArray(size, item);
  const items = new Array<Item>(size);
  for (let index = 0; index < size; index++) items[index] = item;
  return items;
}

function longArray<Item>(size: number, item: Item): Item[] {
  checkSize(size);
  const items = new Array<Item>(Math.min(size, MOST_PREALLOCATED)).fill(item);
  while (items.length < size) items.push(item);
  return items;
}
