// String keys in constant time. A list with keys is a plain list of pairs, which a program may
// also change by position, so a long one gets an index that any such change makes stale.
import { lowerCase, sameIgnoringCase } from './letter-case.js';
import { isList, List } from './list.js';
import type { Value } from './value.js';

const LONGEST_SCAN = 8;
/** Making an index costs about as much as this many scans of the whole list. */
const SCANS_FOR_AN_INDEX = 16;

function keyOf(item: Value): string | undefined {
  if (!isList(item) || item.items.length !== 2) return undefined;
  const key = item.items[0];
  return typeof key === 'string' ? key : undefined;
}

export class KeyIndex {
  isStale = false;
  /** By key in lower case, and by each spelling that has been asked for. */
  private readonly pairs = new Map<string, List>();
  private indexed = 0;
  private scanned = 0;

  constructor(readonly table: List) {
    this.watch(table);
  }

  find(key: string): List | undefined {
    return this.pairs.get(key) ?? this.findAnew(key);
  }

  private findAnew(key: string): List | undefined {
    const { items } = this.table;
    // A list that changes between its searches would never earn the index back.
    if (this.indexed === 0 && this.scanned < SCANS_FOR_AN_INDEX * items.length) {
      const place = scan(items, key);
      this.scanned += place;
      return pairAt(items, place);
    }
    this.indexAppended();
    const pair = this.pairs.get(lowerCase(key));
    if (pair) this.pairs.set(key, pair);
    return pair;
  }

  private indexAppended(): void {
    const { items } = this.table;
    for (; this.indexed < items.length; this.indexed++) {
      const item = items[this.indexed];
      if (!(item instanceof List)) continue;
      // Any list may yet become a pair.
      this.watch(item);
      const key = keyOf(item);
      if (key !== undefined && !this.pairs.has(lowerCase(key))) {
        this.pairs.set(lowerCase(key), item);
      }
    }
  }

  private watch(list: List): void {
    if (list.guard !== this) list.edit();
    list.guard = this;
  }
}

/** The place of the first pair with this key, or else the length. */
function scan(items: readonly Value[], key: string): number {
  for (let index = 0; index < items.length; index++) {
    const found = keyOf(items[index]);
    if (found !== undefined && sameIgnoringCase(found, key)) return index;
  }
  return items.length;
}

function pairAt(items: readonly Value[], place: number): List | undefined {
  return place < items.length ? (items[place] as List) : undefined;
}

export function findPair(table: List, key: string): List | undefined {
  const { items, guard } = table;
  if (items.length <= LONGEST_SCAN) return pairAt(items, scan(items, key));
  const isCurrent = typeof guard === 'object' && guard.table === table && !guard.isStale;
  return (isCurrent ? guard : new KeyIndex(table)).find(key);
}
