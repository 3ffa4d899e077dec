import { splitText } from '../../host/long-text.js';
import { toCString, toInt, toUnsigned64 } from '../../libc/casts.js';
import { messageOf } from '../errors.js';
import { List } from '../list.js';
import { formatNumber } from '../number-format.js';
import { parseNumber } from '../number-parse.js';
import type { Value } from '../value.js';
import {
  BAD_LENGTH,
  BAD_RANGE,
  BAD_TYPE,
  complain,
  EXPECTS_ONE,
  numberArgument,
  stringArgument,
} from './arguments.js';
import type { BuiltInTable } from './table.js';

const NO_DIGITS = '\nError (E7) : Internal error in using sscanf() function!\n';
const LARGEST_UNSIGNED = 2n ** 64n - 1n;

const NEVER_NUMERIC = /[^\d.a-fA-FxX+-]|(?<!0)[xX]|(?<!^|e)[-+]|\.[^.]*\./;
const NOT_DECIMAL = /[a-dfA-F]|^e|e(?![-+\d])/;
const FIRST_NUMERAL = /^\s*[-+]?(?:0x[\da-f.]+|[\d.]+(?:e[-+]?\d+)?)/i;

/** One word of what `number` accepts. It is looser than a numeral: `-` and `1e2e3` pass. */
function looksNumeric(word: string): boolean {
  const [beforeHexadecimal] = word.split(/x/i, 1);
  return !NEVER_NUMERIC.test(word) && !NOT_DECIMAL.test(beforeHexadecimal);
}

export function number(value: Value): number {
  if (typeof value === 'number') return value;
  const text = stringArgument('number', value);
  if (/^-?\d{1,15}(?:\.\d{1,15})?$/.test(text)) return Number(text);
  if (!splitText(text, /[ \t-\r]+/g).every(looksNumeric)) complain('number', messageOf('R41'));
  return parseNumber(FIRST_NUMERAL.exec(text)?.[0] ?? '') ?? 0;
}

export function string(value: Value): string {
  if (typeof value === 'number') return formatNumber(value);
  return toCString(stringArgument('string', value));
}

export function ascii(letter: Value): number {
  const text = stringArgument('ascii', letter);
  return text.length === 1 ? text.charCodeAt(0) : complain('ascii', BAD_LENGTH);
}

export function char(code: Value): string {
  return String.fromCharCode(toInt(numberArgument('char', code)) & 255);
}

export function hex(value: Value): string {
  const integer = numberArgument('hex', value);
  return (integer >>> 0 === integer ? integer : toUnsigned64(integer)).toString(16);
}

export function dec(text: Value): number {
  const match = /^[ \t-\r]*([-+]?)(?:0x)?([\da-f]+)/i.exec(stringArgument('dec', text));
  if (!match) complain('dec', NO_DIGITS);
  const magnitude = BigInt(`0x${match[2]}`);
  if (magnitude > LARGEST_UNSIGNED) return Number(LARGEST_UNSIGNED);
  return Number(BigInt.asUintN(64, match[1] === '-' ? -magnitude : magnitude));
}

export function str2list(value: Value): List {
  const text = stringArgument('str2list', value);
  const lines = splitText(text, text.includes('\r') ? /\r?\n/g : '\n');
  if (lines.at(-1) === '') lines.pop();
  return new List(lines);
}

export function list2str(list: Value, from: Value = 1, to?: Value): string {
  if (!(list instanceof List)) complain('list2str', BAD_TYPE);
  const { items } = list;
  const first = Math.trunc(numberArgument('list2str', from));
  const last = Math.trunc(numberArgument('list2str', to ?? items.length));
  if (!(first >= 1 && first <= last && last <= items.length)) complain('list2str', BAD_RANGE);

  const lines = items.slice(first - 1, last).filter((item) => typeof item !== 'object');
  // Ring puts a line break before each line but that of the list's very first item.
  if (first > 1 || typeof items[0] === 'object') lines.unshift('');
  return lines.map(string).join('\n');
}

export const CONVERSION_FUNCTIONS: BuiltInTable = {
  number: {
    run: number,
    takes: 'value: string|number',
    gives: 'number',
    about: 'The first number in a text of numbers and blanks. Any other text is R41.',
    isPure: true,
    miscount: EXPECTS_ONE,
  },
  string: {
    run: string,
    takes: 'value: number|string',
    gives: 'string',
    about: 'The number as `see` prints it.',
    miscount: EXPECTS_ONE,
  },
  ascii: {
    run: ascii,
    takes: 'letter: string',
    gives: 'number',
    about: 'The code of a string of one byte.',
    isPure: true,
    miscount: EXPECTS_ONE,
  },
  char: {
    run: char,
    takes: 'code: number',
    gives: 'string',
    about: 'The byte with this code, modulo 256.',
    isPure: true,
    miscount: EXPECTS_ONE,
  },
  hex: {
    run: hex,
    takes: 'value: number',
    gives: 'string',
    about: 'The hexadecimal digits of an unsigned 64-bit integer.',
    isPure: true,
    miscount: EXPECTS_ONE,
  },
  dec: {
    run: dec,
    takes: 'digits: string',
    gives: 'number',
    about: 'The number that hexadecimal digits stand for.',
    isPure: true,
    miscount: EXPECTS_ONE,
  },
  str2list: {
    run: str2list,
    takes: 'text: string',
    gives: 'list',
    about: 'The lines of the text.',
    isPure: true,
    miscount: EXPECTS_ONE,
  },
  list2str: {
    run: list2str,
    takes: 'list: list, first?: number, last?: number',
    gives: 'string',
    about: 'The strings and numbers of a list that is not empty, one on each line.',
    miscount: EXPECTS_ONE,
  },
};
