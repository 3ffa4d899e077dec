import { checkSize } from '../../host/arrays.js';
import type { Int } from '../numbers/int.js';
import { method, receiver } from '../pmc/builtin-method.js';
import type { KeyOperand, Pmc } from '../pmc/pmc.js';
import { Scalar } from '../scalars/scalar.js';
import { BooleanType } from '../scalars/types.js';
import { ArrayPmc, type ArrayType } from './array.js';

/** With the slack around them, their places fit in 32 bits. */
const MOST_BITS = 2 ** 31 - 64;

const wordsFor = (bits: number): number => Math.ceil(bits / 32);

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
    return (this.words[place >>> 5] >> place) & 1;
  }

  private setBit(index: number, isSet: boolean): void {
    const place = this.start + index;
    if (isSet) this.words[place >>> 5] |= 1 << place;
    else this.words[place >>> 5] &= ~(1 << place);
  }

  protected read(index: number): Pmc {
    return new Scalar(BooleanType, this.bit(index));
  }

  protected write(index: number, value: Pmc): void {
    this.setBit(index, value.getBool());
  }

  protected resize(size: number): void {
    this.reserve(0, size - this.size);
    // What lies past the end is kept clear.
    for (let index = size; index < this.size; index++) this.setBit(index, false);
    this.size = size;
  }

  /** Makes sure of room for so many more bits before the first, and after the last. */
  private reserve(before: number, after: number): void {
    checkSize(before + this.size + after, MOST_BITS);
    const end = this.start + this.size;
    if (before <= this.start && end + after <= 32 * this.words.length) return;
    const used = this.words.subarray(this.start >>> 5, wordsFor(end));
    const slack = this.size / 2;
    const lead = wordsFor(before + slack);
    this.words = new Int32Array(lead + used.length + wordsFor(after + slack));
    this.words.set(used, lead);
    this.start = 32 * lead + (this.start % 32);
  }

  protected makeRoom(index: number, count: number, blanks: number): void {
    const { size } = this;
    const growth = blanks - count;
    const tail = index + count;
    if (index === 0) {
      this.reserve(growth, 0);
      this.start -= growth;
      this.size += growth;
    } else if (growth > 0) {
      this.resize(size + growth);
      for (let at = size - 1; at >= tail; at--) this.setBit(at + growth, this.bit(at) === 1);
    } else if (growth < 0) {
      for (let at = tail; at < size; at++) this.setBit(at + growth, this.bit(at) === 1);
      this.resize(size + growth);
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
