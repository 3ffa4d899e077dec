// Conversions to and from the integers of any size that a BigInt PMC holds.
import { checkSize } from '../../host/arrays.js';
import { replaceEach } from '../../host/long-text.js';
import { fail } from '../errors.js';
import { type Int, intFromBig } from '../numbers/int.js';
import type { Pmc } from '../pmc/pmc.js';
import { type Str, textOf } from '../strings/str.js';
import { Scalar } from './scalar.js';

/** Of V8's big integers. */
const MOST_BITS = 2 ** 30;
const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyz';
/** So many digits of any radix fit in a number. */
const EXACT_DIGITS = 10;

/** The integer in a PMC, of any size. */
export function wholeOf(pmc: Pmc): number | bigint {
  const source = pmc.builtin();
  return source instanceof Scalar && typeof source.value === 'bigint'
    ? source.value
    : pmc.getInteger();
}

export function bigOf(pmc: Pmc): bigint {
  return BigInt(wholeOf(pmc));
}

export function fitsInt(value: bigint): boolean {
  return BigInt.asIntN(64, value) === value;
}

export function bigToInt(value: bigint): Int {
  return fitsInt(value)
    ? intFromBig(value)
    : fail('E_SystemExit', 'bigint_get_long: number too big');
}

export function bigFromNum(value: number): bigint {
  if (!Number.isFinite(value)) fail('E_ValueError', 'cannot convert a non-finite number to BigInt');
  return BigInt(Math.trunc(value));
}

function isRadix(radix: Int): boolean {
  return radix >= 2 && radix <= DIGITS.length;
}

export function checkRadix(radix: Int, message: string): number {
  return isRadix(radix) ? Number(radix) : fail('E_ValueError', message);
}

export function formatBig(value: bigint, radix: number): string {
  return value.toString(checkRadix(radix, `bad base ${radix}`));
}

/** A numeral's radix by its prefix, as in C, and the digits after that. */
function splitPrefix(numeral: string): [radix: number, digits: string] {
  if (/^0x/i.test(numeral)) return [16, numeral.slice(2)];
  if (/^0b/i.test(numeral)) return [2, numeral.slice(2)];
  return [numeral.startsWith('0') ? 8 : 10, numeral];
}

function isNumeral(digits: string, radix: number): boolean {
  if (digits === '' || !isRadix(radix)) return false;
  return !new RegExp(`[^${DIGITS.slice(0, radix)}]`, 'i').test(digits);
}

/** Goes by halves, since one digit at a time would take quadratic time. */
function valueOfDigits(digits: string, radix: number): bigint {
  if (radix === 10) return BigInt(digits);
  if (digits.length <= EXACT_DIGITS) return BigInt(parseInt(digits, radix));
  const half = digits.length >> 1;
  const high = valueOfDigits(digits.slice(0, -half), radix);
  return high * BigInt(radix) ** BigInt(half) + valueOfDigits(digits.slice(-half), radix);
}

/** Undefined for text that is not a number in the base. With a base of 0, its prefix decides. */
export function parseBig(string: Str, base: number): bigint | undefined {
  const text = replaceEach(textOf(string), /[\t-\r ]+/g, () => '');
  const [, sign, numeral] = /^(-?)([^]*)/.exec(text) as RegExpExecArray;
  const [radix, padded] = base === 0 ? splitPrefix(numeral) : [base, numeral];
  if (!isNumeral(padded, radix)) return undefined;
  const digits = padded.replace(/^0+/, '') || '0';
  checkSize(digits.length * Math.log2(radix), MOST_BITS);
  const magnitude = valueOfDigits(digits, radix);
  return sign ? -magnitude : magnitude;
}

function logarithmOf(magnitude: bigint): number {
  const bits = Math.log2(Number(magnitude));
  return bits < Infinity ? bits : 4 * (magnitude.toString(16).length - 1);
}

/** V8 would multiply for minutes before it found the result too large. */
export function bigPower(base: bigint, exponent: bigint): bigint {
  checkSize(logarithmOf(base < 0n ? -base : base) * Number(exponent), MOST_BITS);
  return base ** exponent;
}
