import { encodeText, fromBytes } from './bytes.js';

const UTF8_MARK = '\xef\xbb\xbf';
const UTF32_MARK = /^(?:\xff\xfe\0\0|\0\0\xfe\xff)/;
/** With the padding that fills the last record of an old disk. */
const CLOSING_CTRL_Z = /(?<![\x1a\0])\x1a[\x1a\0]*\n?$/;

function unicodeText(bytes: Uint8Array): string | undefined {
  // It starts as the mark of UTF-16 does.
  if (UTF32_MARK.test(fromBytes(bytes.subarray(0, 4)))) return undefined;
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  return undefined;
}

function toByteString(source: string | Uint8Array): string {
  if (typeof source === 'string') return encodeText(source);
  const text = unicodeText(source);
  return text === undefined ? fromBytes(source) : encodeText(text);
}

/** A lone CR ends a line only in a file with no LF; elsewhere it may be part of a literal. */
function unifyLineEnds(text: string): string {
  return text.replace(text.includes('\n') ? /\r\n/g : /\r/g, '\n');
}

/** Turns a file, however it was saved, into the byte string of its plain Unix form. */
export function decodeSource(source: string | Uint8Array): string {
  const text = toByteString(source);
  const unmarked = text.startsWith(UTF8_MARK) ? text.slice(UTF8_MARK.length) : text;
  return unifyLineEnds(unmarked).replace(/^#!.*/, '').replace(CLOSING_CTRL_Z, '');
}

/** Says why decoded text cannot be a program, where it is not text at all. */
export function describeNonText(text: string): string | undefined {
  const sample = text.slice(0, 4096);
  if (UTF32_MARK.test(sample)) return 'this file is in UTF-32; save it as UTF-8';
  if (/^(?:[^\0]\0){4}|^(?:\0[^\0]){4}/.test(sample)) {
    return 'this file looks like UTF-16 with no byte-order mark; save it as UTF-8';
  }
  const controls = sample.match(/[\0-\x06\x0e-\x19\x1c-\x1f]/g)?.length ?? 0;
  const isBinary = controls > 2 && controls > sample.length / 20;
  return isBinary ? 'this is a binary file, not source text' : undefined;
}
