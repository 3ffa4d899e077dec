// The opcodes that name and change charsets and encodings.
import { isAscii } from '../../host/text.js';
import { fail } from '../errors.js';
import type { Int } from '../numbers/int.js';
import {
  charsetOf,
  CHARSETS,
  encodingOf,
  ENCODINGS,
  NULL_STRING,
  type Str,
  stringLiteral,
  textOf,
  withText,
} from './str.js';

export function charsetNumber(string: Str): number {
  return CHARSETS.indexOf(charsetOf(string));
}

export function encodingNumber(string: Str): number {
  return ENCODINGS.indexOf(encodingOf(string));
}

export function charsetName(number: Int): Str {
  return CHARSETS[Number(number)] ?? NULL_STRING;
}

export function encodingName(number: Int): Str {
  return ENCODINGS[Number(number)] ?? NULL_STRING;
}

function findIn(names: readonly string[], what: string, name: Str): number {
  const number = names.indexOf(textOf(name));
  return number < 0 ? fail('E_SystemExit', `${what} '${textOf(name)}' not found`) : number;
}

export function findCharset(name: Str): number {
  return findIn(CHARSETS, 'charset', name);
}

export function findEncoding(name: Str): number {
  return findIn(ENCODINGS, 'encoding', name);
}

export function convertCharset(string: Str, number: Int): Str {
  const charset =
    CHARSETS[Number(number)] ?? fail('INVALID_CHARTYPE', `charset #${number} not found`);
  const source = charsetOf(string);
  const text = textOf(string);
  if (charset === source || string === NULL_STRING) return string;
  if (charset === 'ascii' && !isAscii(text)) {
    const isLatin1 = source === 'iso-8859-1';
    fail(
      'LOSSY_CONVERSION',
      isLatin1 ? 'lossy conversion to ascii' : "can't convert unicode string to ascii",
    );
  }
  if (charset === 'iso-8859-1' && /[^\0-\xff]/.test(text)) {
    fail('LOSSY_CONVERSION', 'lossy conversion to iso-8559-1');
  }
  if (charset === 'binary' && source === 'unicode') {
    fail('UNIMPLEMENTED', 'to_charset for binary not implemented');
  }
  return stringLiteral(text, charset);
}

/** Parrot calls UTF-16 with no surrogates ucs2. */
export function toUtf16(text: string): Str {
  return stringLiteral(text, 'unicode', /[\ud800-\udfff]/.test(text) ? 'utf16' : 'ucs2');
}

export function convertEncoding(string: Str, number: Int): Str {
  const encoding =
    ENCODINGS[Number(number)] ?? fail('INVALID_CHARTYPE', `encoding #${number} not found`);
  if (encoding === encodingOf(string) || string === NULL_STRING) return string;
  if (encoding === 'fixed_8') fail('UNIMPLEMENTED', 'unimpl fixed_8');
  if (encoding === 'utf8') return stringLiteral(textOf(string), 'unicode');
  const converted = toUtf16(textOf(string));
  if (encoding === 'ucs2' && encodingOf(converted) !== 'ucs2') {
    fail('E_UnicodeError', "can't convert string with surrogates to ucs2");
  }
  return converted;
}

export function compose(string: Str): Str {
  if (charsetOf(string) === 'binary') fail('INVALID_CHARTYPE', "Can't compose binary data");
  return charsetOf(string) === 'unicode' ? withText(string, textOf(string).normalize()) : string;
}
