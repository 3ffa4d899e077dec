// The opcodes that take strings apart and put them together.
import { arrayFrom, checkSize, collect } from '../../host/arrays.js';
import { noteGrowth } from '../../host/heap.js';
import { replaceEach, splitText } from '../../host/long-text.js';
import { isAscii } from '../../host/text.js';
import { fail } from '../errors.js';
import type { Int } from '../numbers/int.js';
import { EditedString, SHORTEST_EDITED } from './edited-string.js';
import {
  type Charset,
  charsetOf,
  countCodePoints,
  EncodedString,
  type Encoding,
  encodingOf,
  NULL_STRING,
  offsetOf,
  type Str,
  stringLiteral,
  textOf,
  withText,
} from './str.js';

const LAST_CODE_POINT = 0x10ffff;

export function byteLength(string: Str): number {
  return typeof string === 'string' ? string.length : string.byteLength;
}

export function concat(left: Str, right: Str): Str {
  noteGrowth();
  if (typeof left === 'string' && typeof right === 'string') return left + right;
  return concatEncoded(left, right);
}

/** `concat`, for a string that is read as it grows. */
export function append(left: Str, right: Str): Str {
  if (left.length < SHORTEST_EDITED || typeof right !== 'string') return concat(left, right);
  return editable(left)?.withSuffix(right) ?? concat(left, right);
}

function editable(string: Str): EditedString | undefined {
  if (typeof string === 'string') return EditedString.from(string);
  return string instanceof EditedString ? string : undefined;
}

function concatEncoded(left: Str, right: Str): Str {
  if (right.length === 0) return left === NULL_STRING ? '' : left;
  if (left.length === 0) return right;
  const text = textOf(left) + textOf(right);
  const [charset, encoding] = commonForm(left, right);
  if (charset === 'ascii') return text;
  return new EncodedString(text, charset, encoding, left.length + right.length);
}

/** The charset and encoding that hold both strings. */
function commonForm(left: Str, right: Str): [Charset, Encoding] {
  const [narrow, wide] = charsetOf(left) === 'ascii' ? [left, right] : [right, left];
  const charset = charsetOf(wide);
  const encoding = encodingOf(wide);
  if (charsetOf(narrow) === 'ascii') {
    if (encoding === 'utf8' && isShortAscii(wide)) return ['ascii', 'fixed_8'];
    if (encoding === 'utf8' || encoding === 'fixed_8') return [charset, encoding];
  } else if (encodingOf(narrow) === encoding) {
    return [charsetOf(narrow) === charset ? charset : 'binary', encoding];
  }
  const isAstral = [left, right].some((string) => textOf(string).length !== string.length);
  const isWidened = encodingOf(right) === 'utf16' || encodingOf(left) === 'utf16';
  return ['unicode', isAstral || isWidened ? 'utf16' : 'ucs2'];
}

/** A long string is not looked at, so that appending to it takes constant time. */
function isShortAscii(string: Str): boolean {
  return string.length <= 256 && isAscii(textOf(string));
}

export function repeat(string: Str, count: Int): Str {
  if (count < 0) fail('NEG_REPEAT', 'Cannot repeat with negative arg');
  return withText(string, textOf(string).repeat(Number(count)));
}

export function chr(code: Int): Str {
  if (code >= 0 && code < 128) return String.fromCharCode(Number(code));
  if (code < 0 || code > LAST_CODE_POINT || (code >= 0xd800 && code <= 0xdfff)) {
    fail('INVALID_CHARACTER', 'Invalid character for UTF-8 encoding\n');
  }
  return stringLiteral(String.fromCodePoint(Number(code)), code < 256 ? 'iso-8859-1' : 'unicode');
}

export function ord(string: Str, index: Int = 0): number {
  if (typeof string === 'string' && typeof index === 'number') {
    if (index >= 0 && index < string.length) return string.charCodeAt(index);
  }
  return codePointAt(string, Number(index));
}

function codePointAt(string: Str, index: number): number {
  const { length } = string;
  if (length === 0) fail('ORD_OUT_OF_STRING', 'Cannot get character of empty string');
  if (index < -length) fail('ORD_OUT_OF_STRING', 'Cannot get character before beginning of string');
  if (index >= length) fail('ORD_OUT_OF_STRING', 'Cannot get character past end of string');
  const place = index < 0 ? index + length : index;
  if (string instanceof EditedString) return string.byteAt(place);
  return textOf(string).codePointAt(offsetOf(string, place)) ?? 0;
}

/** The code points from `start` up to `end`, which may be past the last. */
export function sliceOf(string: Str, start: number, end: number): Str {
  if (typeof string === 'string') return string.slice(start, end);
  if (string instanceof EditedString && end - start < SHORTEST_EDITED) {
    return string.slice(start, Math.min(end, string.length));
  }
  return withText(string, string.text.slice(offsetOf(string, start), offsetOf(string, end)));
}

export function substr(string: Str, offset: Int, length: Int = string.length): Str {
  if (typeof string === 'string' && typeof offset === 'number' && typeof length === 'number') {
    if (offset >= 0 && offset < string.length && length > 0) {
      return length === 1 ? string[offset] : string.slice(offset, offset + length);
    }
  }
  return checkedSubstr(string, Number(offset), Number(length));
}

function checkedSubstr(string: Str, offset: number, length: number): Str {
  if (offset === string.length || length < 1) return '';
  const start = offset < 0 ? offset + string.length : offset;
  if (start < 0 || start >= string.length) {
    fail('SUBSTR_OUT_OF_STRING', 'Cannot take substr outside string');
  }
  return sliceOf(string, start, start + length);
}

function replacedRange(string: Str, offset: Int, length: Int): [start: number, end: number] {
  const start = Number(offset) + (offset < 0 ? string.length : 0);
  if (start < 0 || start > string.length) {
    fail('SUBSTR_OUT_OF_STRING', 'Can only replace inside string or index after end of string');
  }
  return [start, length < 0 ? string.length : start + Number(length)];
}

export function replaceSubstr(string: Str, offset: Int, length: Int, replacement: Str): Str {
  const [start, end] = replacedRange(string, offset, length);
  const isOneByte = length === 1 && typeof replacement === 'string' && replacement.length === 1;
  if (isOneByte && string.length >= SHORTEST_EDITED && start < string.length) {
    const edited = editable(string)?.withByte(start, replacement.charCodeAt(0));
    if (edited) return edited;
  }
  const head = concat(sliceOf(string, 0, start), replacement);
  return concat(head, sliceOf(string, end, string.length));
}

export function exchangeSubstr(
  string: Str,
  offset: Int,
  length: Int,
  replacement: Str,
): [removed: Str, changed: Str] {
  const removed = sliceOf(string, ...replacedRange(string, offset, length));
  return [removed, replaceSubstr(string, offset, length, replacement)];
}

/** Removes characters from the end. A negative count is how many to keep. */
export function chop(string: Str, count: Int): Str {
  const kept = count < 0 ? -Number(count) : string.length - Number(count);
  return sliceOf(string, 0, Math.max(kept, 0));
}

export function indexOf(string: Str, part: Str, start: Int = 0): number {
  if (start < 0 || part.length === 0) return -1;
  if (typeof string === 'string') return string.indexOf(textOf(part), Number(start));
  if (string.charset === 'binary') return -1;
  const { text } = string;
  const offset = text.indexOf(textOf(part), offsetOf(string, Number(start)));
  if (offset < 0 || text.length === string.length) return offset;
  return countCodePoints(text.slice(0, offset));
}

export function splitString(delimiter: Str, string: Str): Str[] {
  if (string.length === 0) return [];
  if (delimiter.length === 0) checkSize(string.length);
  if (typeof string === 'string') return splitText(string, textOf(delimiter));
  if (string.charset === 'binary' && delimiter.length > 0) return [string];
  const { text } = string;
  const parts = delimiter.length === 0 ? collect(text) : splitText(text, textOf(delimiter));
  return arrayFrom(parts.length, (index) => parts[index] && withText(string, parts[index]));
}

export function joinStrings(separator: Str, parts: readonly Str[]): Str {
  if (typeof separator === 'string' && parts.every((part) => typeof part === 'string')) {
    return parts.join(separator);
  }
  if (parts.length === 0) return '';
  return parts.reduce((joined, part) => concat(concat(joined, separator), part));
}

const ESCAPES: Record<string, string | undefined> = {
  '\\': '\\\\',
  '"': '\\"',
  '\x07': '\\a',
  '\b': '\\b',
  '\t': '\\t',
  '\n': '\\n',
  '\f': '\\f',
  '\r': '\\r',
  '\x1b': '\\e',
};

/** The string as it would stand between double quotes. */
export function escapeString(string: Str): string {
  return replaceEach(textOf(string), /[^ -~]|["\\]/gu, (character) => {
    const digits = (character.codePointAt(0) ?? 0).toString(16);
    const isShort = digits.length === 3 || digits.length === 4;
    return ESCAPES[character] ?? (isShort ? `\\u${digits.padStart(4, '0')}` : `\\x{${digits}}`);
  });
}
