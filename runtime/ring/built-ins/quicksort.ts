// A program can see where a sort leaves rows with equal keys. Ring's order is that of Hoare's
// quicksort with the middle item as its pivot, so the engine's stable sort will not do.

function exchange<Item>(items: Item[], one: number, other: number): void {
  const held = items[one];
  items[one] = items[other];
  items[other] = held;
}

/** Sorts the keys in place, and moves each row along with its key. */
export function quicksort<Row>(keys: (number | string)[], rows: Row[]): void {
  const pending = [[0, keys.length - 1]];
  for (let range = pending.pop(); range; range = pending.pop()) {
    const [first, last] = range;
    const pivot = keys[(first + last) >>> 1];
    let low = first;
    let high = last;
    while (low <= high) {
      while (keys[low] < pivot) low++;
      while (keys[high] > pivot) high--;
      if (low > high) break;
      exchange(keys, low, high);
      exchange(rows, low++, high--);
    }
    if (first < high) pending.push([first, high]);
    if (low < last) pending.push([low, last]);
  }
}
