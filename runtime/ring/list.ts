import { notePush } from '../host/arrays.js';
import { noteGrowth } from '../host/heap.js';
import { findPair, type KeyIndex } from './keys.js';
import { copyOf, type Value } from './value.js';

/** The guard of a list whose array is also that of its copies. It is copied on the first write. */
const BORROWED = 'borrowed';

/** A shorter array is as quick to copy as to share. */
const SHORTEST_BORROWED = 4;

const NO_ITEMS: readonly Value[] = [];

function isFlat(items: readonly Value[]): boolean {
  for (let index = 0; index < items.length; index++) {
    if (typeof items[index] === 'object') return false;
  }
  return true;
}

export class List {
  /** Set by `ref()`: storing the list no longer copies it. */
  isShared = false;
  /**
   * What stands in the way of a write: a borrowed array, or the index of string keys that relies
   * on this list, as its table or as one of its pairs.
   */
  guard: KeyIndex | typeof BORROWED | undefined = undefined;

  /** @param items which the list now owns. Change them only through the methods. */
  constructor(public items: readonly Value[] = []) {
    noteGrowth(1 + items.length);
  }

  /** The items, to be changed in any way. */
  edit(): Value[] {
    if (this.guard !== undefined) this.dropGuard(this.guard);
    return this.items as Value[];
  }

  /** Appends a value that nothing else holds. */
  push(value: Value): this {
    const { guard } = this;
    // An index notices new items of its table by itself.
    if (guard !== undefined && (guard === BORROWED || guard.table !== this)) this.dropGuard(guard);
    notePush((this.items as Value[]).push(value), value);
    return this;
  }

  /** The `[key, value]` item with this key, in any case. A missing one is appended. */
  pair(key: string): List {
    let pair = findPair(this, key);
    if (pair === undefined) this.push((pair = new List([key, ''])));
    return pair;
  }

  /** A deep copy, even of a shared list. */
  copy(copyItem: (item: Value) => Value = copyOf): List {
    const { items, guard } = this;
    if (
      guard === BORROWED ||
      (guard === undefined && items.length >= SHORTEST_BORROWED && isFlat(items))
    ) {
      return this.lend();
    }
    const copies = items.slice();
    for (let index = 0; index < copies.length; index++) {
      const item = copies[index];
      if (typeof item === 'object') copies[index] = copyItem(item);
    }
    return new List(copies);
  }

  private lend(): List {
    // The constructor would count the items as new.
    const copy = new List(NO_ITEMS);
    copy.items = this.items;
    copy.guard = this.guard = BORROWED;
    return copy;
  }

  private dropGuard(guard: KeyIndex | typeof BORROWED): void {
    if (guard === BORROWED) {
      noteGrowth(this.items.length);
      this.items = this.items.slice();
    } else {
      guard.isStale = true;
    }
    this.guard = undefined;
  }
}

/** V8 answers this from the value's shape, where `instanceof` would walk its prototypes. */
export function isList(value: Value): value is List {
  return value.constructor === List;
}
