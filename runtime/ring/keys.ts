// String keys in constant time. A list with keys is a plain list of pairs, which a program may
// also change by position, so a long one gets an index that any such change makes stale.
import { lowerCase, sameIgnoringCase } from './letter-case.js';
import { isList, List } from './list.js';
import type { Value } from './value.js';

const LONGEST_SCAN = 8;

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

  constructor(readonly table: List) {
    this.watch(table);
  }

  find(key: string): List | undefined {
    return this.pairs.get(key) ?? this.findAnew(key);
  }

  private findAnew(key: string): List | undefined {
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

function scan(items: readonly Value[], key: string): List | undefined {
  for (let index = 0; index < items.length; index++) {
    const found = keyOf(items[index]);
    if (found !== undefined && sameIgnoringCase(found, key)) return items[index] as List;
  }
  return undefined;
}

export function findPair(table: List, key: string): List | undefined {
  if (table.items.length <= LONGEST_SCAN) return scan(table.items, key);
  const { guard } = table;
  const isCurrent = typeof guard === 'object' && guard.table === table && !guard.isStale;
  return (isCurrent ? guard : new KeyIndex(table)).find(key);
}
