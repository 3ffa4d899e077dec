import { checkSize, filledArray } from '../../host/arrays.js';
import { noteGrowth } from '../../host/heap.js';
import type { Pmc } from '../pmc/pmc.js';
import { ArrayPmc, type ArrayType } from './array.js';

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
    noteGrowth(items.length);
  }

  /** What an element is before it is set. */
  protected abstract blank(): Item;

  override elements(): number {
    return this.items.length;
  }

  /** Whether it has an element to pop or to shift. */
  protected canGive(): boolean {
    return this.items.length > 0 && this.type.isResizable;
  }

  protected resize(size: number): void {
    checkSize(size);
    const { items } = this;
    noteGrowth(Math.max(size - items.length, 0));
    if (size < items.length) items.length = size;
    else if (items.length === 0 && size > 1) this.items = filledArray(size, this.blank());
    while (this.items.length < size) this.items.push(this.blank());
  }

  protected makeRoom(index: number, count: number, blanks: number): void {
    const { items } = this;
    const { length } = items;
    checkSize(length - count + blanks);
    if (blanks > count) noteGrowth();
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
    noteGrowth(this.items.length);
    return Object.assign(this.type.create(), { items: this.items.slice() });
  }
}
