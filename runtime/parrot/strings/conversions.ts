import { type Int, intFromBig } from '../numbers/int.js';
import { SAFE_DIGITS } from './float-format.js';
import { type Str, textOf } from './str.js';

export function intToString(value: Int): string {
  return `${value}`;
}

/** Reads leading blanks, a sign and digits, and ignores the rest. */
export function stringToInt(string: Str): Int {
  if (typeof string === 'string' && string.length <= SAFE_DIGITS) return parseInt(string, 10) || 0;
  const [, sign, digits] = /^[\t-\r ]*([-+]?)(\d*)/.exec(textOf(string)) as RegExpExecArray;
  if (digits.length > SAFE_DIGITS) return intFromBig(BigInt(sign + digits));
  return sign === '-' ? 0 - Number(digits) : Number(digits);
}

function readMagnitude(text: string): number {
  const hexadecimal = /^0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([-+]?\d+))?/i.exec(text);
  if (hexadecimal) {
    const [, whole, fraction, power = '0'] = hexadecimal;
    return parseInt(whole + fraction, 16) * 2 ** (Number(power) - 4 * fraction.length);
  }
  if (/^\.?\d/.test(text)) return parseFloat(text);
  if (/^inf/i.test(text)) return Infinity;
  return /^nan/i.test(text) ? NaN : 0;
}

/** As C's `strtod`. */
export function stringToNum(string: Str): number {
  const text = textOf(string);
  if (/^-?[1-9]/.test(text)) return parseFloat(text);
  const [prefix, sign] = /^[\t-\r ]*([-+]?)/.exec(text) as RegExpExecArray;
  const magnitude = readMagnitude(text.slice(prefix.length));
  return sign === '-' ? -magnitude : magnitude;
}

export function isTrueString(string: Str): boolean {
  const text = textOf(string);
  return text !== '' && text !== '0';
}
