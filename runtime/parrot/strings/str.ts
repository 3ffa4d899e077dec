// The values of S registers. Strings are immutable: an in-place opcode assigns its register.
import { replaceEach } from '../../host/long-text.js';
import { decodeText, encodeText, isAscii } from '../../host/text.js';

/** The number of each is its place. */
export const CHARSETS = ['ascii', 'iso-8859-1', 'binary', 'unicode'] as const;
export const ENCODINGS = ['fixed_8', 'utf8', 'ucs2', 'utf16'] as const;

export type Charset = (typeof CHARSETS)[number];
export type Encoding = (typeof ENCODINGS)[number];

/** A string of the default charset is a JavaScript string, with one character for each byte. */
export type Str = string | EncodedString;

/** Whether a character that takes two code units starts here. */
function isPairAt(text: string, offset: number): boolean {
  return (text.codePointAt(offset) ?? 0) > 0xffff;
}

/** A string of any other charset, or in another form. */
export class EncodedString {
  /** The code point that was last sought, and its offset. The next is usually near it. */
  private cursor: { index: number; offset: number } | undefined = undefined;
  private byteCount: number | undefined = undefined;

  /**
   * @param spelling its code points as JavaScript holds them, unless `spell` is to give them
   * @param length how many there are, which is less than `text.length` where some are astral
   */
  constructor(
    private spelling: string | undefined,
    readonly charset: Charset,
    readonly encoding: Encoding,
    readonly length: number,
  ) {}

  get text(): string {
    return (this.spelling ??= this.spell());
  }

  get byteLength(): number {
    return (this.byteCount ??= bytesOf(this).length);
  }

  protected spell(): string {
    return '';
  }

  /** Where a code point starts in `text`. */
  offsetOf(index: number): number {
    const { text } = this;
    if (text.length === this.length) return index;
    const cursor = (this.cursor ??= { index: 0, offset: 0 });
    if (index < cursor.index / 2) cursor.index = cursor.offset = 0;
    for (; cursor.index < index && cursor.offset < text.length; cursor.index++) {
      cursor.offset += isPairAt(text, cursor.offset) ? 2 : 1;
    }
    for (; cursor.index > Math.max(index, 0); cursor.index--) {
      cursor.offset -= isPairAt(text, cursor.offset - 2) ? 2 : 1;
    }
    return cursor.offset;
  }
}

/** What an S register starts with. It acts as an empty string. */
export const NULL_STRING: Str = new EncodedString('', 'ascii', 'fixed_8', 0);

export function isStr(value: unknown): value is Str {
  return typeof value === 'string' || value instanceof EncodedString;
}

/** The code points alone, which is all that equality and hash keys go by. */
export function textOf(string: Str): string {
  return typeof string === 'string' ? string : string.text;
}

export function charsetOf(string: Str): Charset {
  return typeof string === 'string' ? 'ascii' : string.charset;
}

export function encodingOf(string: Str): Encoding {
  return typeof string === 'string' ? 'fixed_8' : string.encoding;
}

export function countCodePoints(text: string): number {
  const pair = /[\ud800-\udbff][\udc00-\udfff]/g;
  let count = text.length;
  while (pair.test(text)) count--;
  return count;
}

/** @param text Unicode text for the charset `unicode`, and bytes for the others */
export function stringLiteral(
  text: string,
  charset: Charset,
  encoding: Encoding = charset === 'unicode' ? 'utf8' : 'fixed_8',
): Str {
  if (charset === 'ascii') return text;
  return new EncodedString(text, charset, encoding, countCodePoints(text));
}

/** Other text in the charset and encoding of a string. */
export function withText(model: Str, text: string): Str {
  return stringLiteral(text, charsetOf(model), encodingOf(model));
}

/** Where a code point starts in `textOf(string)`. */
export function offsetOf(string: Str, index: number): number {
  return typeof string === 'string' ? index : string.offsetOf(index);
}

/** The bytes that a string is stored as, and that `print` writes. */
export function bytesOf(string: Str): string {
  if (typeof string === 'string') return string;
  const { text, encoding } = string;
  if (encoding === 'fixed_8') return text;
  if (encoding === 'utf8') return encodeText(text);
  return replaceEach(text, /[^]/g, (unit) => {
    const code = unit.charCodeAt(0);
    return String.fromCharCode(code & 255, code >> 8);
  });
}

export function toUnicode(string: Str): string {
  return charsetOf(string) === 'ascii' ? decodeText(textOf(string)) : textOf(string);
}

export function fromUnicode(text: string): Str {
  return isAscii(text) ? text : stringLiteral(text, 'unicode');
}
