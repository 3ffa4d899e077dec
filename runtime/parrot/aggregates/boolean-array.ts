import { checkSize } from '../../host/arrays.js';
import type { Int } from '../numbers/int.js';
import { method, receiver } from '../pmc/builtin-method.js';
import type { KeyOperand, Pmc } from '../pmc/pmc.js';
import { Scalar } from '../scalars/scalar.js';
import { BooleanType } from '../scalars/types.js';
import { ArrayPmc, type ArrayType } from './array.js';

const MOST_BITS = 2 ** 31 - 64;

export const FixedBooleanArrayType: ArrayType = {
  name: 'FixedBooleanArray',
  id: 57,
  does: ['array'],
  isResizable: false,
  methods: { fill: method('I', '', (self, bit: Int) => receiver(self, BooleanArray).fill(bit)) },
  create: () => new BooleanArray(FixedBooleanArrayType),
};

export const ResizableBooleanArrayType: ArrayType = {
  name: 'ResizableBooleanArray',
  id: 68,
  parent: FixedBooleanArrayType,
  does: ['array'],
  isResizable: true,
  countsBackwards: true,
  create: () => new BooleanArray(ResizableBooleanArrayType),
};

/** One bit an element. */
class BooleanArray extends ArrayPmc {
  private words = new Int32Array(0);
  /** The bit of the first element, which moves so that a queue need not move the others. */
  private start = 0;
  private size = 0;

  constructor(readonly type: ArrayType) {
    super();
  }

  override elements(): number {
    return this.size;
  }

  private bit(index: number): number {
    const place = this.start + index;
    return (this.words[place >> 5] >> place) & 1;
  }

  private setBit(index: number, isSet: boolean): void {
    const place = this.start + index;
    if (isSet) this.words[place >> 5] |= 1 << place;
    else this.words[place >> 5] &= ~(1 << place);
  }

  protected read(index: number): Pmc {
    return new Scalar(BooleanType, this.bit(index));
  }

  protected write(index: number, value: Pmc): void {
    this.setBit(index, value.getBool());
  }

  protected resize(size: number): void {
    checkSize(this.start + size, MOST_BITS);
    const needed = Math.ceil((this.start + size) / 32);
    if (needed > this.words.length) this.reallocate(0, Math.max(needed, 2 * this.words.length));
    // What lies past the end is kept clear.
    for (let index = size; index < this.size; index++) this.setBit(index, false);
    this.size = size;
  }

  /** Moves the words to a new store, after `lead` empty ones. */
  private reallocate(lead: number, length: number): void {
    const words = new Int32Array(length);
    words.set(this.words, lead);
    this.words = words;
    this.start += 32 * lead;
  }

  protected makeRoom(index: number, count: number, blanks: number): void {
    const growth = blanks - count;
    if (index > 0) {
      const after = index + count;
      const tail = Array.from({ length: this.size - after }, (_, at) => this.bit(after + at));
      this.resize(this.size + growth);
      tail.forEach((bit, at) => this.setBit(index + blanks + at, bit === 1));
    } else {
      const lead = Math.ceil((growth + this.size) / 32);
      if (growth > this.start) this.reallocate(lead, lead + this.words.length);
      this.start -= growth;
      this.size += growth;
    }
  }

  fill(value: Int): void {
    const { size } = this;
    this.start = 0;
    this.words.fill(0);
    if (value === 0) return;
    this.words.fill(-1, 0, size >> 5);
    for (let index = size & ~31; index < size; index++) this.setBit(index, true);
  }

  override clone(): Pmc {
    return Object.assign(new BooleanArray(this.type), this, { words: this.words.slice() });
  }

  override getIntegerKeyed(key: KeyOperand): Int {
    if (typeof key === 'number' && key >= 0 && key < this.size) return this.bit(key);
    return super.getIntegerKeyed(key);
  }

  override setIntegerKeyed(key: KeyOperand, value: Int): void {
    if (typeof key === 'number' && key >= 0 && key < this.size) this.setBit(key, value !== 0);
    else super.setIntegerKeyed(key, value);
  }
}
