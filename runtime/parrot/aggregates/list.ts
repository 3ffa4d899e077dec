import { fail } from '../errors.js';
import type { Pmc } from '../pmc/pmc.js';
import { ArrayPmc, type ArrayType } from './array.js';

/** V8 ends the process, with no error to catch, when an array outgrows this by much. */
export const MOST_ELEMENTS = 80_000_000;
/** Up to this length, V8 gives a new array plain storage at once. */
const MOST_PREALLOCATED = 2 ** 25;

export function checkSize(size: number, limit: number): void {
  if (size > limit) fail('E_MemoryError', 'Out of memory');
}

/**
 * An array whose elements are those of a JavaScript array. Each subclass writes out its own short
 * cuts, so that V8 sees one kind of element in each.
 */
export abstract class ListPmc<Item> extends ArrayPmc {
  declare readonly type: ArrayType;
  declare items: Item[];

  constructor(type: ArrayType, items: Item[]) {
    super();
    this.type = type;
    this.items = items;
  }

  /** What an element is before it is set. */
  protected abstract blank(): Item;

  override elements(): number {
    return this.items.length;
  }

  protected resize(size: number): void {
    checkSize(size, MOST_ELEMENTS);
    const { items } = this;
    if (size < items.length) items.length = size;
    else if (items.length === 0 && size > 1) {
      this.items = this.blanks(Math.min(size, MOST_PREALLOCATED));
    }
    while (this.items.length < size) this.items.push(this.blank());
  }

  private blanks(count: number): Item[] {
    const items = new Array<Item>(count);
    const blank = this.blank();
    // `fill` costs more than a small array does.
    for (let index = 0; index < count; index++) items[index] = blank;
    return items;
  }

  protected makeRoom(index: number, count: number, blanks: number): void {
    const { items } = this;
    const { length } = items;
    // JavaScript has quick ways for one element at either end.
    if (count === 1 && blanks === 0 && index === length - 1) items.pop();
    else if (count === 1 && blanks === 0 && index === 0) items.shift();
    else if (count === 0 && blanks === 1 && index === 0) items.unshift(this.blank());
    else {
      const tail = items.splice(index).slice(count);
      this.resize(index + blanks);
      for (const item of tail) this.items.push(item);
    }
  }

  override clone(): Pmc {
    return Object.assign(this.type.create(), { items: this.items.slice() });
  }
}
