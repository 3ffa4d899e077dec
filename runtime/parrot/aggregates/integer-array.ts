import { notePush } from '../../host/arrays.js';
import type { Int } from '../numbers/int.js';
import type { KeyOperand, Pmc } from '../pmc/pmc.js';
import { boxInteger } from '../scalars/scalar.js';
import type { ArrayType } from './array.js';
import { ListPmc } from './list.js';

export const FixedIntegerArrayType: ArrayType = {
  name: 'FixedIntegerArray',
  id: 36,
  does: ['array'],
  isResizable: false,
  create: () => new IntegerArray(FixedIntegerArrayType, []),
};

export const ResizableIntegerArrayType: ArrayType = {
  name: 'ResizableIntegerArray',
  id: 70,
  parent: FixedIntegerArrayType,
  does: ['array'],
  isResizable: true,
  create: () => new IntegerArray(ResizableIntegerArrayType, []),
};

export const IntListType: ArrayType = {
  name: 'IntList',
  id: 37,
  does: ['array'],
  isResizable: true,
  countsBackwards: true,
  create: () => new IntegerArray(IntListType, []),
};

class IntegerArray extends ListPmc<Int> {
  protected blank(): Int {
    return 0;
  }

  protected read(index: number): Pmc {
    return boxInteger(this.items[index]);
  }

  protected write(index: number, value: Pmc): void {
    this.items[index] = value.getInteger();
  }

  override getIntegerKeyed(key: KeyOperand): Int {
    const { items } = this;
    if (typeof key === 'number' && key >= 0 && key < items.length) return items[key];
    return super.getIntegerKeyed(key);
  }

  override setIntegerKeyed(key: KeyOperand, value: Int): void {
    const { items } = this;
    if (typeof key === 'number' && key >= 0 && key < items.length) items[key] = value;
    else super.setIntegerKeyed(key, value);
  }

  override pushInteger(value: Int): void {
    if (this.type.isResizable) notePush(this.items.push(value), value);
    else super.pushInteger(value);
  }

  override popInteger(): Int {
    return this.canGive() ? (this.items.pop() as Int) : super.popInteger();
  }

  override shiftInteger(): Int {
    return this.canGive() ? (this.items.shift() as Int) : super.shiftInteger();
  }
}
