import { checkSize } from '../../host/arrays.js';
import { fail } from '../errors.js';
import { type RegisterKind, NATIVE_TYPE_NUMBERS } from '../pmc/data-types.js';
import type { Int } from '../numbers/int.js';
import { type KeyOperand, Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { boxInteger, boxNumber, boxString } from '../scalars/scalar.js';
import type { Str } from '../strings/str.js';
import { keyIndex } from './key.js';

export const SArrayType: PmcType = {
  name: 'SArray',
  id: 39,
  does: ['array'],
  create: () => new MixedArray(),
};

interface Entry {
  /** The kind of register that it came from. */
  kind: RegisterKind;
  value: Pmc;
}

function outOfBounds(): never {
  return fail('E_IndexError', 'SArray index out of bounds!');
}

/** An entry is read as the kind that it was written as, unless either is a PMC. */
function valueOf(entry: Entry | undefined, kind: RegisterKind, description: string): Pmc {
  if (entry && (entry.kind === kind || entry.kind === 'pmc')) return entry.value;
  return fail('E_IndexError', `SArray: Entry not ${description}!`);
}

const integerOf = (entry?: Entry): Int => valueOf(entry, 'int', 'an integer').getInteger();
const numberOf = (entry?: Entry): number => valueOf(entry, 'num', 'a number').getNumber();
const stringOf = (entry?: Entry): Str => valueOf(entry, 'string', 'a string').getString();

function pmcOf(entry: Entry | undefined): Pmc {
  if (!entry) fail('E_IndexError', 'SArray: Unknown entry!');
  return entry.kind === 'pmc' ? entry.value : entry.value.clone();
}

/** SArray: a fixed number of places, filled from the first, for values of any kind. */
class MixedArray extends Pmc {
  readonly type = SArrayType;
  private entries: (Entry | undefined)[] = [];
  private capacity = 0;
  /** How many entries have been shifted off. */
  private start = 0;

  private entry(key: KeyOperand): Entry | undefined {
    const index = keyIndex(key) + (keyIndex(key) < 0 ? this.entries.length : 0);
    return index >= 0 && index < this.elements() ? this.entries[this.start + index] : outOfBounds();
  }

  private store(key: KeyOperand, kind: RegisterKind, value: Pmc): void {
    const index = keyIndex(key);
    if (index < 0 || index >= this.capacity) outOfBounds();
    this.entries[index] = { kind, value };
  }

  private takeFirst(): Entry | undefined {
    const entry = this.entry(0);
    this.start++;
    return entry;
  }

  override elements(): number {
    return this.entries.length - this.start;
  }

  override getInteger(): Int {
    return this.elements();
  }

  override getBool(): boolean {
    return this.elements() > 0;
  }

  override setInteger(capacity: Int): void {
    if (this.capacity > 0) fail('E_IndexError', "SArray: Can't resize!");
    checkSize(Number(capacity));
    this.capacity = Number(capacity);
  }

  override clone(): Pmc {
    const entries = this.entries.map((entry) => entry && { ...entry, value: entry.value.clone() });
    return Object.assign(new MixedArray(), this, { entries });
  }

  override typeKeyed(key: KeyOperand): Int {
    const entry = this.entry(key);
    return entry ? NATIVE_TYPE_NUMBERS[entry.kind] : 0;
  }

  override getIntegerKeyed(key: KeyOperand): Int {
    return integerOf(this.entry(key));
  }

  override setIntegerKeyed(key: KeyOperand, value: Int): void {
    this.store(key, 'int', boxInteger(value));
  }

  override pushInteger(value: Int): void {
    this.setIntegerKeyed(this.entries.length, value);
  }

  override shiftInteger(): Int {
    return integerOf(this.takeFirst());
  }

  override getNumberKeyed(key: KeyOperand): number {
    return numberOf(this.entry(key));
  }

  override setNumberKeyed(key: KeyOperand, value: number): void {
    this.store(key, 'num', boxNumber(value));
  }

  override pushNumber(value: number): void {
    this.setNumberKeyed(this.entries.length, value);
  }

  override shiftNumber(): number {
    return numberOf(this.takeFirst());
  }

  override getStringKeyed(key: KeyOperand): Str {
    return stringOf(this.entry(key));
  }

  override setStringKeyed(key: KeyOperand, value: Str): void {
    this.store(key, 'string', boxString(value));
  }

  override pushString(value: Str): void {
    this.setStringKeyed(this.entries.length, value);
  }

  override shiftString(): Str {
    return stringOf(this.takeFirst());
  }

  override getPmcKeyed(key: KeyOperand): Pmc {
    return pmcOf(this.entry(key));
  }

  override setPmcKeyed(key: KeyOperand, value: Pmc): void {
    this.store(key, 'pmc', value);
  }

  override pushPmc(value: Pmc): void {
    this.setPmcKeyed(this.entries.length, value);
  }

  override shiftPmc(): Pmc {
    return pmcOf(this.takeFirst());
  }
}
