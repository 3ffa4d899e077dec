import { arrayFrom } from '../../host/arrays.js';
import { fail } from '../errors.js';
import { type Int, intFromNum } from '../numbers/int.js';
import { NULL } from '../pmc/null.js';
import { type KeyOperand, Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { boxString } from '../scalars/scalar.js';
import { intToString, stringToInt, stringToNum } from '../strings/conversions.js';
import { isStr, type Str, textOf } from '../strings/str.js';

export const KeyType: PmcType = { name: 'Key', id: 3, create: () => new Key(0) };

/** One part of a key, with a link to the next. */
export class Key extends Pmc {
  readonly type = KeyType;

  constructor(
    public part: KeyOperand,
    public next?: Key,
  ) {
    super();
  }

  override getInteger(): Int {
    const { part } = this;
    if (part instanceof Pmc) return part.getInteger();
    if (isStr(part)) return stringToInt(part);
    return typeof part === 'number' ? intFromNum(part) : part;
  }

  override getNumber(): number {
    const { part } = this;
    if (part instanceof Pmc) return part.getNumber();
    return isStr(part) ? stringToNum(part) : Number(part);
  }

  override getString(): Str {
    return keyString(this.part);
  }

  override getPmc(): Pmc {
    return this.part instanceof Pmc ? this.part : this;
  }

  override setInteger(value: Int): void {
    this.part = value;
  }

  override setNumber(value: number): void {
    this.part = value;
  }

  override setString(value: Str): void {
    this.part = value;
  }

  override pushPmc(value: Pmc): void {
    if (!(value instanceof Key)) {
      fail('INVALID_OPERATION', 'Can only push another Key onto a Key PMC.');
    }
    if (this.next) this.next.pushPmc(value);
    else this.next = value;
  }

  override shiftPmc(): Pmc {
    return this.next ?? NULL;
  }

  override clone(): Key {
    return new Key(this.part instanceof Pmc ? this.part.clone() : this.part, this.next?.clone());
  }
}

export function makeKey(first: KeyOperand, ...others: KeyOperand[]): Key {
  let rest: Key | undefined;
  for (let index = others.length - 1; index >= 0; index--) rest = new Key(others[index], rest);
  return new Key(first, rest);
}

/** An N as a part of a key. */
export function numberKey(value: number): Key {
  return new Key(value);
}

export function nextKey(key: KeyOperand): Key | undefined {
  return typeof key === 'object' && key instanceof Key ? key.next : undefined;
}

/** The first part of a key, as a number. */
export function keyIndex(key: KeyOperand): number {
  if (typeof key === 'number') return key;
  if (key instanceof Pmc) return Number(key.getInteger());
  return Number(isStr(key) ? stringToInt(key) : key);
}

/** The first part of a key, as a string. */
export function keyString(key: KeyOperand): Str {
  if (typeof key !== 'object') return typeof key === 'string' ? key : intToString(key);
  return key instanceof Pmc ? key.getString() : key;
}

export function keyText(key: KeyOperand): string {
  return typeof key === 'string' ? key : textOf(keyString(key));
}

/** Whether the first part of a key is an I, for aggregates that are both array and hash. */
export function isIndexKey(key: KeyOperand): boolean {
  const part = key instanceof Key ? key.part : key;
  return typeof part === 'number' || typeof part === 'bigint';
}

/** All the parts of a name that is a key, an array or a string. */
export function keyPath(key: KeyOperand): string[] {
  if (key instanceof Pmc && key.does('array')) {
    return arrayFrom(key.elements(), (index) => textOf(key.getStringKeyed(index)));
  }
  const rest = nextKey(key);
  return rest ? [keyText(key), ...keyPath(rest)] : [keyText(key)];
}

/** A bare key becomes a String. */
export function keyAsPmc(key: KeyOperand): Pmc {
  return key instanceof Pmc ? key : boxString(keyString(key));
}

/** A bare key becomes a Key. */
export function keyAsKey(key: KeyOperand): Pmc {
  return key instanceof Pmc ? key : makeKey(key);
}
