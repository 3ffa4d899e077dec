import { findPair, type KeyIndex } from './keys.js';
import { copyOf, type Value } from './value.js';

export class List {
  /** Set by `ref()`: storing the list no longer copies it. */
  isShared = false;
  /** The index of string keys that relies on this list, as its table or as one of its pairs. */
  watcher: KeyIndex | undefined = undefined;

  /** @param items which the list now owns. Change them only through the methods. */
  constructor(public items: readonly Value[] = []) {}

  /** The items, to be changed in any way. */
  edit(): Value[] {
    if (this.watcher !== undefined) {
      this.watcher.isStale = true;
      this.watcher = undefined;
    }
    return this.items as Value[];
  }

  /** Appends a value that nothing else holds. */
  push(value: Value): this {
    const { watcher } = this;
    const keepsIndex = watcher === undefined || watcher.table === this;
    (keepsIndex ? (this.items as Value[]) : this.edit()).push(value);
    return this;
  }

  /** The `[key, value]` item with this key, in any case. A missing one is appended. */
  pair(key: string): List {
    let pair = findPair(this, key);
    if (pair === undefined) this.push((pair = new List([key, ''])));
    return pair;
  }

  /** A deep copy, even of a shared list. */
  copy(): List {
    const items = this.items.slice();
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (typeof item === 'object') items[index] = copyOf(item);
    }
    return new List(items);
  }
}
