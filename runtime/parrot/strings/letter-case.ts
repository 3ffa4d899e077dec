import { replaceEach } from '../../host/long-text.js';
import { isAscii } from '../../host/text.js';
import { fail } from '../errors.js';
import { toUtf16 } from './charsets.js';
import { charsetOf, encodingOf, type Str, textOf, withText } from './str.js';

/** The letters whose other case is in the same charset. */
const ASCII_LETTERS = /[a-z]+/gi;
const LATIN_1_LETTERS = /[a-zA-Z\xc0-\xd6\xd8-\xde\xe0-\xf6\xf8-\xfe]+/g;
const INITIALS = /(?<![\p{L}\p{M}\p{N}_'])\p{L}/gu;

function changeCase(string: Str, name: string, change: (text: string) => string): Str {
  const text = textOf(string);
  const charset = charsetOf(string);
  if (charset === 'binary') fail('INVALID_CHARTYPE', `Can't ${name} binary data`);
  if (isAscii(text)) return withText(string, change(text));
  if (charset === 'unicode') return toUtf16(change(text));
  return withText(
    string,
    replaceEach(text, charset === 'ascii' ? ASCII_LETTERS : LATIN_1_LETTERS, change),
  );
}

export function upcase(string: Str): Str {
  return changeCase(string, 'upcase', (text) => text.toUpperCase());
}

export function downcase(string: Str): Str {
  return changeCase(string, 'downcase', (text) => text.toLowerCase());
}

/** Unicode text gets a capital for each word, and other text for its first character alone. */
export function titlecase(string: Str): Str {
  const lower = textOf(changeCase(string, 'titlecase', (text) => text.toLowerCase()));
  if (encodingOf(string) !== 'fixed_8' && !isAscii(lower)) {
    return toUtf16(replaceEach(lower, INITIALS, (initial) => initial.toUpperCase()));
  }
  return withText(string, textOf(upcase(withText(string, lower.slice(0, 1)))) + lower.slice(1));
}
