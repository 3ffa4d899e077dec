import type { Int } from '../numbers/int.js';

type Comparator<Item> = (a: Item, b: Item) => Int;

function swap<Item>(items: Item[], i: number, j: number): void {
  const item = items[i];
  items[i] = items[j];
  items[j] = item;
}

/** Hoare's scheme around the middle element. Gives the place where that ends up. */
function partition<Item>(
  items: Item[],
  compare: Comparator<Item>,
  start: number,
  end: number,
): number {
  swap(items, start, start + ((end - start) >> 1));
  const pivot = items[start];
  let low = start;
  let high = end;
  for (;;) {
    do high--;
    while (compare(items[high], pivot) > 0 && high > start);
    do low++;
    while (low < high && compare(items[low], pivot) < 0);
    if (low >= high) break;
    swap(items, low, high);
  }
  swap(items, start, high);
  return high;
}

/** Parrot's sort is not stable, and programs print equal elements in the order that it leaves. */
export function quicksort<Item>(
  items: Item[],
  compare: Comparator<Item>,
  start = 0,
  end = items.length,
): void {
  while (end - start > 1) {
    const middle = partition(items, compare, start, end);
    // Recursing into the smaller part alone bounds the depth.
    if (middle - start < end - middle - 1) {
      quicksort(items, compare, start, middle);
      start = middle + 1;
    } else {
      quicksort(items, compare, middle + 1, end);
      end = middle;
    }
  }
}
