import { arrayFrom, notePush } from '../../host/arrays.js';
import type { KeyOperand, Pmc } from '../pmc/pmc.js';
import { boxString } from '../scalars/scalar.js';
import { joinStrings, splitString } from '../strings/operations.js';
import { NULL_STRING, type Str } from '../strings/str.js';
import type { ArrayType } from './array.js';
import { ListPmc } from './list.js';

export const FixedStringArrayType: ArrayType = {
  name: 'FixedStringArray',
  id: 40,
  does: ['array'],
  isResizable: false,
  create: () => new StringArray(FixedStringArrayType, []),
};

export const ResizableStringArrayType: ArrayType = {
  name: 'ResizableStringArray',
  id: 72,
  parent: FixedStringArrayType,
  does: ['array'],
  isResizable: true,
  countsBackwards: true,
  create: () => stringArrayOf([]),
};

class StringArray extends ListPmc<Str> {
  protected blank(): Str {
    return this.type.isResizable ? '' : NULL_STRING;
  }

  protected read(index: number): Pmc {
    return boxString(this.items[index]);
  }

  protected write(index: number, value: Pmc): void {
    this.items[index] = value.getString();
  }

  override getStringKeyed(key: KeyOperand): Str {
    const { items } = this;
    if (typeof key === 'number' && key >= 0 && key < items.length) return items[key];
    return super.getStringKeyed(key);
  }

  override setStringKeyed(key: KeyOperand, value: Str): void {
    const { items } = this;
    if (typeof key === 'number' && key >= 0 && key < items.length) items[key] = value;
    else super.setStringKeyed(key, value);
  }

  override pushString(value: Str): void {
    if (this.type.isResizable) notePush(this.items.push(value), value);
    else super.pushString(value);
  }

  override popString(): Str {
    return this.canGive() ? (this.items.pop() as Str) : super.popString();
  }

  override shiftString(): Str {
    return this.canGive() ? (this.items.shift() as Str) : super.shiftString();
  }
}

export function stringArrayOf(items: Str[]): Pmc {
  return new StringArray(ResizableStringArrayType, items);
}

/** The elements of any PMC that acts as an array. The result is not to be changed. */
export function stringsOf(array: Pmc): readonly Str[] {
  if (array instanceof StringArray) return array.items;
  return arrayFrom(array.elements(), (index) => array.getStringKeyed(index));
}

export function split(delimiter: Str, string: Str): Pmc {
  return stringArrayOf(splitString(delimiter, string));
}

export function join(separator: Str, array: Pmc): Str {
  return joinStrings(separator, stringsOf(array));
}
