import { formatMagnitude, isNegative, SAFE_DIGITS } from '../../libc/print-float.js';
import { readFloat } from '../../libc/read-float.js';
import { type Int, intFromBig } from '../numbers/int.js';
import { type Str, textOf } from './str.js';

/** Earlier ones add a multiple of 2⁶⁴, which wraps to nothing. */
const TELLING_DIGITS = 64;

export function intToString(value: Int): string {
  return `${value}`;
}

/** Reads leading blanks, a sign and digits, and ignores the rest. */
export function stringToInt(string: Str): Int {
  const isShort = typeof string === 'string' && string.length <= SAFE_DIGITS;
  // To `parseInt`, the byte 0xA0 is a blank too.
  if (isShort && !string.includes('\xa0')) return parseInt(string, 10) || 0;
  const [, sign, digits] = /^[\t-\r ]*([-+]?)(\d*)/.exec(textOf(string)) as RegExpExecArray;
  if (digits.length > SAFE_DIGITS) return intFromBig(BigInt(sign + digits.slice(-TELLING_DIGITS)));
  return sign === '-' ? 0 - Number(digits) : Number(digits);
}

export function stringToNum(string: Str): number {
  const text = textOf(string);
  if (/^-?[1-9]/.test(text)) return parseFloat(text);
  // Parrot keeps a minus that no number follows.
  return readFloat(text)?.value ?? (/^[\t-\r ]*-/.test(text) ? -0 : 0);
}

/** What an N is as a string. */
export function numToString(value: number): string {
  if (Number.isInteger(value) && value !== 0 && Math.abs(value) < 1e6) return String(value);
  return (isNegative(value) ? '-' : '') + formatMagnitude(value, 'g', 6);
}

export function isTrueString(string: Str): boolean {
  const text = textOf(string);
  return text !== '' && text !== '0';
}
