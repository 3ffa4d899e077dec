import { notePush } from '../../host/arrays.js';
import { asInt } from '../calls/values.js';
import type { Int } from '../numbers/int.js';
import { comparePmcs } from '../operators/comparison.js';
import { method, receiver } from '../pmc/builtin-method.js';
import { NULL } from '../pmc/null.js';
import type { KeyOperand, Pmc } from '../pmc/pmc.js';
import { boxNumber, newUndef } from '../scalars/scalar.js';
import type { Str } from '../strings/str.js';
import { type ArrayType, valuesOf } from './array.js';
import {
  addToBareAt,
  type Element,
  integerElement,
  integerOf,
  pmcAt,
  pmcOf,
  stringElement,
  stringOf,
} from './element.js';
import { ListPmc } from './list.js';
import { quicksort } from './quicksort.js';

function sort(self: Pmc, comparator: Pmc = NULL): void {
  const compare = (a: Pmc, b: Pmc): Int => asInt(comparator.invoke(a, b));
  quicksort(receiver(self, PmcArray).pmcs(), comparator === NULL ? comparePmcs : compare);
}

function append(self: Pmc, other: Pmc): void {
  for (const value of valuesOf(other)) self.pushPmc(value);
}

export const FixedPMCArrayType: ArrayType = {
  name: 'FixedPMCArray',
  id: 59,
  does: ['array'],
  isResizable: false,
  get methods() {
    return { sort: method('P?', '', sort) };
  },
  create: () => new PmcArray(FixedPMCArrayType, []),
};

export const ResizablePMCArrayType: ArrayType = {
  name: 'ResizablePMCArray',
  id: 71,
  parent: FixedPMCArrayType,
  does: ['array'],
  isResizable: true,
  countsBackwards: true,
  get methods() {
    return { append: method('P', '', append) };
  },
  create: () => new PmcArray(ResizablePMCArrayType, []),
};

export class PmcArray extends ListPmc<Element> {
  protected blank(): Pmc {
    return NULL;
  }

  /** The array itself, once every element is a PMC. */
  pmcs(): Pmc[] {
    this.items.forEach((_, index) => this.read(index));
    return this.items as Pmc[];
  }

  protected read(index: number): Pmc {
    return pmcAt(this.items, index);
  }

  protected write(index: number, value: Pmc): void {
    this.items[index] = value;
  }

  /** Reading a hole of a resizable array fills it. */
  protected override fetch(key: KeyOperand): Pmc | undefined {
    const index = this.reach(key);
    if (this.items[index] === NULL && this.type.isResizable) this.items[index] = newUndef();
    return this.read(index);
  }

  protected override peek(key: KeyOperand): Pmc | undefined {
    const element = this.type.isResizable ? super.peek(key) : this.fetch(key);
    return element === NULL ? undefined : element;
  }

  override definedKeyed(key: KeyOperand): boolean {
    // This counts as reading a hole.
    if (this.indexIfPresent(key) !== undefined) this.fetch(key);
    return super.definedKeyed(key);
  }

  override getRepr(): Str {
    if (this.type.isResizable) return super.getRepr();
    return `(${this.reprs().join(', ')}${this.items.length === 1 ? ',' : ''})`;
  }

  /** The copy shares the PMCs. */
  override clone(): Pmc {
    this.pmcs();
    return super.clone();
  }

  override isEqual(other: Pmc): boolean {
    return this.hasSameElements(other);
  }

  // Short cuts for the common cases.

  /** A subclass that must see every access turns them off here. */
  protected holds(key: KeyOperand): key is number {
    return typeof key === 'number' && key >= 0 && key < this.items.length;
  }

  /** Null where the key is anything but the index of an element that is set. */
  private elementAt(key: KeyOperand): Element {
    return this.holds(key) ? this.items[key] : NULL;
  }

  override plainElement(key: KeyOperand): Pmc {
    const element = this.elementAt(key);
    return typeof element === 'object' ? element : this.read(key as number);
  }

  override addToBare(key: KeyOperand, amount: Int): boolean {
    return this.holds(key) && addToBareAt(this.items, key, amount);
  }

  override getPmcKeyed(key: KeyOperand): Pmc {
    const element = this.plainElement(key);
    return element === NULL ? super.getPmcKeyed(key) : element;
  }

  override getIntegerKeyed(key: KeyOperand): Int {
    const element = this.elementAt(key);
    if (typeof element === 'number') return element;
    return element === NULL ? super.getIntegerKeyed(key) : integerOf(element);
  }

  override getNumberKeyed(key: KeyOperand): number {
    const element = this.plainElement(key);
    return element === NULL ? super.getNumberKeyed(key) : element.getNumber();
  }

  override getStringKeyed(key: KeyOperand): Str {
    const element = this.elementAt(key);
    if (typeof element === 'string') return element;
    return element === NULL ? super.getStringKeyed(key) : stringOf(element);
  }

  override existsKeyed(key: KeyOperand): boolean {
    return this.holds(key) ? this.items[key] !== NULL : super.existsKeyed(key);
  }

  override setPmcKeyed(key: KeyOperand, value: Pmc): void {
    if (this.holds(key)) this.items[key] = value;
    else super.setPmcKeyed(key, value);
  }

  override setIntegerKeyed(key: KeyOperand, value: Int): void {
    if (this.holds(key)) this.items[key] = integerElement(value);
    else super.setIntegerKeyed(key, value);
  }

  override setStringKeyed(key: KeyOperand, value: Str): void {
    if (this.holds(key)) this.items[key] = stringElement(value);
    else super.setStringKeyed(key, value);
  }

  protected override put(key: KeyOperand, value: Pmc): void {
    if (this.holds(key)) this.items[key] = value;
    else super.put(key, value);
  }

  override pushPmc(value: Pmc): void {
    if (this.type.isResizable) notePush(this.items.push(value), value);
    else super.pushPmc(value);
  }

  override pushInteger(value: Int): void {
    if (this.type.isResizable) notePush(this.items.push(integerElement(value)), value);
    else super.pushInteger(value);
  }

  override pushNumber(value: number): void {
    if (this.type.isResizable) notePush(this.items.push(boxNumber(value)), value);
    else super.pushNumber(value);
  }

  override pushString(value: Str): void {
    if (this.type.isResizable) notePush(this.items.push(stringElement(value)), value);
    else super.pushString(value);
  }

  override shiftPmc(): Pmc {
    return this.canGive() ? pmcOf(this.items.shift() as Element) : super.shiftPmc();
  }

  override shiftInteger(): Int {
    return this.canGive() ? integerOf(this.items.shift() as Element) : super.shiftInteger();
  }

  override popPmc(): Pmc {
    return this.canGive() ? pmcOf(this.items.pop() as Element) : super.popPmc();
  }

  override popInteger(): Int {
    return this.canGive() ? integerOf(this.items.pop() as Element) : super.popInteger();
  }
}

export function pmcArrayOf(items: Pmc[]): PmcArray {
  return new PmcArray(ResizablePMCArrayType, items);
}

export function tupleOf(items: Pmc[]): PmcArray {
  return new PmcArray(FixedPMCArrayType, items);
}
