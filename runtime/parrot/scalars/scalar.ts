import { formatFixed } from '../../libc/print-float.js';
import { PmcIterator } from '../aggregates/iterator.js';
import { isIndexKey, keyIndex } from '../aggregates/key.js';
import { add, type Int, intFromNum } from '../numbers/int.js';
import { become } from '../pmc/morph.js';
import { NullType } from '../pmc/null.js';
import { type KeyOperand, Pmc, type PrefixOperator } from '../pmc/pmc.js';
import { Ref } from '../pmc/reference.js';
import type { PmcType } from '../pmc/type.js';
import {
  intToString,
  isTrueString,
  numToString,
  stringToInt,
  stringToNum,
} from '../strings/conversions.js';
import { chr, ord, replaceSubstr, substr } from '../strings/operations.js';
import { isStr, type Str } from '../strings/str.js';
import { bigFromNum, bigOf, bigToInt, formatBig, parseBig } from './big-integers.js';
import { applyToScalar } from './prefix.js';
import { BigIntType, BooleanType, FloatType, IntegerType, StringType, UndefType } from './types.js';

/**
 * An Undef, Integer, Boolean, Float, BigInt or String. They share a class, so that one morphs into
 * another with two stores, and code that handles them stays monomorphic.
 */
export class Scalar extends Pmc {
  declare type: PmcType;
  /** An Int (0 in an Undef), a float, a bigint of any size, or a Str. */
  declare value: Int | Str;

  constructor(type: PmcType, value: Int | Str) {
    super();
    this.type = type;
    this.value = value;
  }

  static {
    // A field that has held only numbers would, at the first float, give every Scalar a box for one.
    void new Scalar(NullType, '');
  }

  override getInteger(): Int {
    return this.type === IntegerType ? (this.value as Int) : this.convertToInteger();
  }

  private convertToInteger(): Int {
    const { type, value } = this;
    if (typeof value === 'number') return intFromNum(value);
    if (typeof value === 'bigint') return type === BigIntType ? bigToInt(value) : value;
    return stringToInt(value);
  }

  override getNumber(): number {
    const { value } = this;
    if (typeof value === 'number') return value;
    return typeof value === 'bigint' ? Number(value) : stringToNum(value);
  }

  override getString(): Str {
    const { type, value } = this;
    if (isStr(value)) return value;
    if (type === FloatType) return numToString(value as number);
    return type === UndefType ? '' : intToString(value);
  }

  override getBool(): boolean {
    const { value } = this;
    if (typeof value === 'number') return value !== 0;
    return typeof value === 'bigint' ? value !== 0n : isTrueString(value);
  }

  override getRepr(): Str {
    const { type, value } = this;
    if (isStr(value) || type === UndefType) return super.getRepr();
    if (type === FloatType) return formatFixed(value as number);
    return type === BigIntType ? `${value}L` : `${value}`;
  }

  override setInteger(value: Int): void {
    if (this.type === IntegerType) this.value = value;
    else this.takeInteger(value);
  }

  private takeInteger(value: Int): void {
    if (this.morphs()) this.morph(IntegerType, value);
    else if (this.type === BooleanType) this.value = value === 0 ? 0 : 1;
    else this.value = this.type === BigIntType ? BigInt(value) : intToString(value);
  }

  override setNumber(value: number): void {
    if (this.type === FloatType) this.value = value;
    else this.takeNumber(value);
  }

  private takeNumber(value: number): void {
    if (this.morphs()) this.morph(FloatType, value);
    else if (this.type === BooleanType) this.value = value === 0 ? 0 : 1;
    else this.value = this.type === BigIntType ? bigFromNum(value) : numToString(value);
  }

  override setString(value: Str): void {
    if (this.morphs()) this.morph(StringType, value);
    else if (this.type === BooleanType) this.value = isTrueString(value) ? 1 : 0;
    else this.value = this.type === BigIntType ? (parseBig(value, 10) ?? this.value) : value;
  }

  override setBool(value: Int): void {
    if (this.morphs()) this.morph(BooleanType, value);
    else this.setInteger(value);
  }

  /** The other types convert what they are given. */
  private morphs(): boolean {
    const { type } = this;
    return type === IntegerType || type === FloatType || type === UndefType;
  }

  private morph(type: PmcType, value: Int | Str): void {
    this.type = type;
    this.value = value;
  }

  override setPmc(source: Pmc): void {
    const { type } = this;
    if (type === UndefType) become(this, new Ref(source));
    else if (type === FloatType) this.value = source.getNumber();
    else if (type === BigIntType) this.value = bigOf(source);
    else this.value = isStr(this.value) ? source.getString() : source.getInteger();
  }

  override assignPmc(source: Pmc): void {
    if (source.type === this.type && source instanceof Scalar) this.value = source.value;
    else this.takeValueOf(source);
  }

  private takeValueOf(source: Pmc): void {
    const { type } = source;
    if (this.type === UndefType || type === UndefType) this.becomeCopyOf(source);
    else if (type === BigIntType || this.type === BooleanType) this.becomeCopyOf(source);
    else if (source.isa('Integer')) this.setInteger(source.getInteger());
    else if (source.isa('Float')) this.setNumber(source.getNumber());
    else if (source.isa('String')) this.setString(source.getString());
    else become(this, new Ref(source));
  }

  private becomeCopyOf(source: Pmc): void {
    if (source instanceof Scalar) return this.morph(source.type, source.value);
    const copy = source.type.create();
    copy.setPmc(source);
    become(this, copy);
  }

  override clone(): Pmc {
    return new Scalar(this.type, this.value);
  }

  override isDefined(): boolean {
    return this.type !== UndefType;
  }

  override isa(name: Str): boolean {
    if (name === 'scalar') return this.type !== UndefType && this.type !== BigIntType;
    return super.isa(name);
  }

  override increment(): void {
    if (this.type === IntegerType) this.value = add(this.value as Int, 1);
    else this.step(1, 'increment');
  }

  override decrement(): void {
    if (this.type === IntegerType) this.value = add(this.value as Int, -1);
    else this.step(-1, 'decrement');
  }

  private step(amount: number, operation: string): void {
    const { value } = this;
    if (isStr(value) || this.type === UndefType) this.lacks(operation);
    this.value = typeof value === 'bigint' ? value + BigInt(amount) : value + amount;
  }

  override applyPrefix(operator: PrefixOperator, dest: Pmc | undefined): Pmc {
    return applyToScalar(operator, this, dest);
  }

  // A String is also an array of its characters, and a BigInt takes a radix for a key.

  private characters(operation: string): Str {
    return isStr(this.value) ? this.value : this.lacks(operation);
  }

  override substring(offset: Int, length: Int): Str {
    return substr(this.getString(), offset, length);
  }

  override elements(): number {
    return this.characters('elements').length;
  }

  override getIterator(): Pmc {
    this.characters('get_iter');
    return new PmcIterator(this);
  }

  override existsKeyed(key: KeyOperand): boolean {
    return Math.abs(keyIndex(key)) <= this.characters('exists_keyed').length;
  }

  override getIntegerKeyed(key: KeyOperand): Int {
    return ord(this.characters('get_integer_keyed'), keyIndex(key));
  }

  override getStringKeyed(key: KeyOperand): Str {
    if (this.type === BigIntType && isIndexKey(key)) return formatBig(bigOf(this), keyIndex(key));
    return substr(this.characters('get_string_keyed'), keyIndex(key), 1);
  }

  override setIntegerKeyed(key: KeyOperand, code: Int): void {
    this.value = replaceSubstr(this.characters('set_integer_keyed'), keyIndex(key), 1, chr(code));
  }

  override setStringKeyed(key: KeyOperand, text: Str): void {
    if (this.type === BigIntType && isIndexKey(key)) {
      this.value = parseBig(text, keyIndex(key)) ?? this.value;
    } else {
      const characters = this.characters('set_string_keyed');
      this.value = replaceSubstr(characters, keyIndex(key), text.length, text);
    }
  }
}

export function boxInteger(value: Int): Pmc {
  return new Scalar(IntegerType, value);
}

export function boxNumber(value: number): Pmc {
  return new Scalar(FloatType, value);
}

export function boxString(value: Str): Pmc {
  return new Scalar(StringType, value);
}

export function newUndef(): Pmc {
  return new Scalar(UndefType, 0);
}

/** `assign` to an aggregate or an object, which an Undef replaces. */
export function assignOrUndefine(target: Pmc, value: Pmc): void {
  if (value.type === UndefType) become(target, value.clone());
  else target.setPmc(value);
}

/** Makes any PMC a BigInt. */
export function setBig(dest: Pmc, value: bigint): void {
  const target = dest.referent().builtin();
  const big = new Scalar(BigIntType, value);
  if (target.type === BigIntType) target.assignPmc(big);
  else become(target, big);
}
