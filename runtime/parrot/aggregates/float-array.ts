import { notePush } from '../../host/arrays.js';
import type { Int } from '../numbers/int.js';
import type { KeyOperand, Pmc } from '../pmc/pmc.js';
import { boxNumber } from '../scalars/scalar.js';
import type { ArrayType } from './array.js';
import { ListPmc } from './list.js';

export const FixedFloatArrayType: ArrayType = {
  name: 'FixedFloatArray',
  id: 58,
  does: ['array'],
  isResizable: false,
  create: () => new FloatArray(FixedFloatArrayType, []),
};

export const ResizableFloatArrayType: ArrayType = {
  name: 'ResizableFloatArray',
  id: 69,
  parent: FixedFloatArrayType,
  does: ['array'],
  isResizable: true,
  create: () => new FloatArray(ResizableFloatArrayType, []),
};

class FloatArray extends ListPmc<number> {
  protected blank(): number {
    return 0;
  }

  protected read(index: number): Pmc {
    return boxNumber(this.items[index]);
  }

  protected write(index: number, value: Pmc): void {
    this.items[index] = value.getNumber();
  }

  override setInteger(size: Int): void {
    if (size < 0 && this.type.isResizable) this.complain("Can't resize to negative value");
    super.setInteger(size);
  }

  override getNumberKeyed(key: KeyOperand): number {
    const { items } = this;
    if (typeof key === 'number' && key >= 0 && key < items.length) return items[key];
    return super.getNumberKeyed(key);
  }

  override setNumberKeyed(key: KeyOperand, value: number): void {
    const { items } = this;
    if (typeof key === 'number' && key >= 0 && key < items.length) items[key] = value;
    else super.setNumberKeyed(key, value);
  }

  override pushNumber(value: number): void {
    if (this.type.isResizable) notePush(this.items.push(value), value);
    else super.pushNumber(value);
  }
}
