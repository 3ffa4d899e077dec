// V8 ends the process, with no error to catch, when an array grows too long. These throw first.

export const MOST_ELEMENTS = 80_000_000;
/** Up to this length, V8 gives a new array plain storage at once. */
const MOST_PREALLOCATED = 2 ** 25;
/** `fill` costs more than a shorter array does. */
const SHORTEST_FILLED = 64;

/** Each language words the error as its own: see `isOutOfMemory`. */
export function checkSize(size: number, limit = MOST_ELEMENTS): void {
  if (size > limit) throw new RangeError('out of memory');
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
