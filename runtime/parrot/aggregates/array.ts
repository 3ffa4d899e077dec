import { arrayFrom } from '../../host/arrays.js';
import { fail } from '../errors.js';
import type { Int } from '../numbers/int.js';
import { KeyedPmc } from '../pmc/keyed.js';
import type { KeyOperand, Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { pmcsEqual } from '../operators/comparison.js';
import { boxInteger, boxNumber, boxString } from '../scalars/scalar.js';
import { intToString } from '../strings/conversions.js';
import { type Str, textOf } from '../strings/str.js';
import { PmcIterator } from './iterator.js';
import { keyIndex } from './key.js';

export interface ArrayType extends PmcType {
  /** It grows when it is read or written past its end, and is a stack and a queue. */
  readonly isResizable: boolean;
  /** A negative index counts from the end. */
  readonly countsBackwards?: boolean;
}

/**
 * What the arrays have in common, in terms of PMCs. A subclass stores the elements, and has short
 * cuts for its own kind of value.
 */
export abstract class ArrayPmc extends KeyedPmc {
  abstract override readonly type: ArrayType;

  abstract override elements(): number;

  /** These take an index that is in range. */
  protected abstract read(index: number): Pmc;
  protected abstract write(index: number, value: Pmc): void;

  /** Removes elements, or adds blank ones, at the end. */
  protected abstract resize(size: number): void;

  /** Replaces `count` elements by `blanks` blank ones. */
  protected abstract makeRoom(index: number, count: number, blanks: number): void;

  protected complain(problem: string): never {
    return fail('E_IndexError', `${this.type.name}: ${problem}!`);
  }

  private offset(key: KeyOperand): number {
    const index = keyIndex(key);
    return index < 0 && this.type.countsBackwards ? index + this.elements() : index;
  }

  /** The index for a key, which is then in range. */
  protected reach(key: KeyOperand): number {
    const index = this.offset(key);
    const isPastEnd = index >= this.elements();
    if (index < 0 || (isPastEnd && !this.type.isResizable)) this.complain('index out of bounds');
    if (isPastEnd) this.resize(index + 1);
    return index;
  }

  protected indexIfPresent(key: KeyOperand): number | undefined {
    const index = this.offset(key);
    return index >= 0 && index < this.elements() ? index : undefined;
  }

  protected fetch(key: KeyOperand): Pmc | undefined {
    return this.read(this.reach(key));
  }

  protected put(key: KeyOperand, value: Pmc): void {
    this.write(this.reach(key), value);
  }

  protected override peek(key: KeyOperand): Pmc | undefined {
    const index = this.indexIfPresent(key);
    return index === undefined ? undefined : this.read(index);
  }

  protected override discard(key: KeyOperand): void {
    this.requireStack('delete_keyed');
    const index = this.indexIfPresent(key);
    if (index !== undefined) this.makeRoom(index, 1, 0);
  }

  override setInteger(size: Int): void {
    if (size < 0 || (!this.type.isResizable && this.elements() > 0)) this.complain("Can't resize");
    this.resize(Number(size));
  }

  override setPmc(source: Pmc): void {
    if (!source.does('array')) fail('E_TypeError', "Can't set self from this type");
    const values = valuesOf(source);
    this.resize(values.length);
    values.forEach((value, index) => this.write(index, value));
  }

  override getString(): Str {
    return intToString(this.elements());
  }

  override getRepr(): Str {
    return `[ ${this.reprs().join(', ')} ]`;
  }

  protected reprs(): string[] {
    return valuesOf(this).map((value) => textOf(value.getRepr()));
  }

  override getIterator(): Pmc {
    return new PmcIterator(this);
  }

  override splice(source: Pmc, offset: Int, count: Int): void {
    this.requireStack('splice');
    const values = valuesOf(source);
    const start = Number(offset) + (offset < 0 ? this.elements() : 0);
    if (start < 0) fail('OUT_OF_BOUNDS', 'illegal splice offset\n');
    if (start > this.elements()) this.resize(start);
    const removed = Math.max(Math.min(Number(count), this.elements() - start), 0);
    this.makeRoom(start, removed, values.length);
    values.forEach((value, index) => this.write(start + index, value));
  }

  protected hasSameElements(other: Pmc): boolean {
    if (other.type !== this.type || other.elements() !== this.elements()) return false;
    return valuesOf(this).every((value, index) => {
      const match = other.getPmcKeyed(index);
      return value === match || pmcsEqual(value, match);
    });
  }

  protected requireStack(operation: string): void {
    if (!this.type.isResizable) this.lacks(operation);
  }

  private add(operation: string, index: number, value: Pmc): void {
    this.requireStack(operation);
    this.makeRoom(index, 0, 1);
    this.write(index, value);
  }

  private take(verb: 'pop' | 'shift', kind: string): Pmc {
    this.requireStack(`${verb}_${kind}`);
    if (this.elements() === 0) this.complain(`Can't ${verb} from an empty array`);
    const index = verb === 'pop' ? this.elements() - 1 : 0;
    const value = this.read(index);
    this.makeRoom(index, 1, 0);
    return value;
  }

  override pushPmc(value: Pmc): void {
    this.add('push_pmc', this.elements(), value);
  }

  override pushInteger(value: Int): void {
    this.add('push_integer', this.elements(), boxInteger(value));
  }

  override pushNumber(value: number): void {
    this.add('push_float', this.elements(), boxNumber(value));
  }

  override pushString(value: Str): void {
    this.add('push_string', this.elements(), boxString(value));
  }

  override unshiftPmc(value: Pmc): void {
    this.add('unshift_pmc', 0, value);
  }

  override unshiftInteger(value: Int): void {
    this.add('unshift_integer', 0, boxInteger(value));
  }

  override unshiftNumber(value: number): void {
    this.add('unshift_float', 0, boxNumber(value));
  }

  override unshiftString(value: Str): void {
    this.add('unshift_string', 0, boxString(value));
  }

  override popPmc(): Pmc {
    return this.take('pop', 'pmc');
  }

  override popInteger(): Int {
    return this.take('pop', 'integer').getInteger();
  }

  override popNumber(): number {
    return this.take('pop', 'float').getNumber();
  }

  override popString(): Str {
    return this.take('pop', 'string').getString();
  }

  override shiftPmc(): Pmc {
    return this.take('shift', 'pmc');
  }

  override shiftInteger(): Int {
    return this.take('shift', 'integer').getInteger();
  }

  override shiftNumber(): number {
    return this.take('shift', 'float').getNumber();
  }

  override shiftString(): Str {
    return this.take('shift', 'string').getString();
  }
}

/** The elements of any PMC that acts as an array. */
export function valuesOf(array: Pmc): Pmc[] {
  return arrayFrom(array.elements(), (index) => array.getPmcKeyed(index));
}
