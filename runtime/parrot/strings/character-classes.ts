// The opcodes that test characters against the classes of cclass.pasm.
import { low32 } from '../numbers/bits.js';
import type { Int } from '../numbers/int.js';
import { ord } from './operations.js';
import { charsetOf, NULL_STRING, type Str } from './str.js';

/** The members of each class, in the order of the bits. */
const CLASSES = [
  /\p{Lu}/u, // uppercase
  /\p{Ll}/u, // lowercase
  /\p{L}/u, // alphabetic
  /\p{Nd}/u, // numeric
  /[\p{Nd}\p{Hex_Digit}]/u, // hexadecimal
  /\p{White_Space}/u, // whitespace
  /\P{C}/u, // printing
  /[^\p{C}\p{Z}]|\xa0/u, // graphical
  /(?!\xa0)[\t\p{Zs}]/u, // blank
  /\p{Cc}/u, // control
  /(?![\p{L}\p{Cc}])[!-/:-\xff]/u, // punctuation
  /[\p{L}\p{Nd}]/u, // alphanumeric
  /[\n\f\r\x85]/u, // newline
  /[\p{L}\p{Nd}_]/u, // word
];
const SOFT_HYPHEN = 0xad;

function classify(code: number): number {
  const character = code === SOFT_HYPHEN ? '-' : String.fromCodePoint(code);
  return CLASSES.reduce((bits, members, bit) => bits | (+members.test(character) << bit), 0);
}

const LATIN_1_CLASSES = Uint16Array.from({ length: 256 }, (_, code) => classify(code));

function classesAt(string: Str, index: number): number {
  const code = ord(string, index);
  if (charsetOf(string) === 'ascii') return code < 128 ? LATIN_1_CLASSES[code] : 0;
  if (charsetOf(string) === 'binary') return 0;
  return code < 256 ? LATIN_1_CLASSES[code] : classify(code);
}

export function isInClass(classes: Int, string: Str, index: Int): boolean {
  if (index < 0 || index >= string.length) return false;
  return (classesAt(string, Number(index)) & low32(classes)) !== 0;
}

function scan(classes: Int, string: Str, offset: Int, count: Int, isMember: boolean): number {
  if (string === NULL_STRING) return -1;
  const mask = low32(classes);
  const start = Number(offset);
  const limit = start + Number(count);
  // Binary data has no characters, and Parrot does not even look at its length.
  if (charsetOf(string) === 'binary') return Math.max(Math.min(limit, 2 ** 31 - 1), -1);
  const end = limit < 0 ? string.length : Math.min(limit, string.length);
  for (let index = start; index >= 0 && index < end; index++) {
    if (((classesAt(string, index) & mask) !== 0) === isMember) return index;
  }
  return end;
}

/** The place of the first such character among `count`, or else the place after them; -1 in a null string. */
export function findInClass(classes: Int, string: Str, offset: Int, count: Int): number {
  return scan(classes, string, offset, count, true);
}

export function findNotInClass(classes: Int, string: Str, offset: Int, count: Int): number {
  return scan(classes, string, offset, count, false);
}
