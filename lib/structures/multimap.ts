/** A list of items for each key, in the order in which they were added. */
export class Multimap<Key, Item> extends Map<Key, Item[]> {
  add(key: Key, item: Item): void {
    const items = this.get(key);
    if (items) items.push(item);
    else this.set(key, [item]);
  }

  /** Empty for a key that has none. */
  at(key: Key): Item[] {
    return this.get(key) ?? [];
  }
}
