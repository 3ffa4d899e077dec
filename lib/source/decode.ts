import { encodeText, fromBytes } from './bytes.js';

const UTF8_MARK = '\xef\xbb\xbf';
const UTF32_MARK = /^(?:\xff\xfe\0\0|\0\0\xfe\xff)/;
/** With the padding that fills the last record of an old disk. */
const CLOSING_CTRL_Z = /(?<![\x1a\0])\x1a[\x1a\0]*\r?\n?$/;
const CTRL_Z = 0x1a;
const TWO_CRS = /\r.*\r/s;

function unicodeText(bytes: Uint8Array): string | undefined {
  // It starts as the mark of UTF-16 does.
  if (UTF32_MARK.test(fromBytes(bytes.subarray(0, 4)))) return undefined;
  // A tool that knows nothing of UTF-16 closes it with a single byte.
  const units = bytes.length % 2 === 1 && bytes.at(-1) === CTRL_Z ? bytes.subarray(0, -1) : bytes;
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(units);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(units);
  return undefined;
}

function toByteString(source: string | Uint8Array): string {
  if (typeof source === 'string') return encodeText(source);
  const text = unicodeText(source);
  return text === undefined ? fromBytes(source) : encodeText(text);
}

/** Where LF ends the lines, a lone CR may be part of a literal. */
function endsLinesWithCr(text: string): boolean {
  if (!text.includes('\n')) return true;
  // On Unix, such a file may have been given a closing LF, or a #! line.
  return !text.slice(1, -1).includes('\n') && TWO_CRS.test(text);
}

function unifyLineEnds(text: string): string {
  const withoutPairs = text.replaceAll('\r\n', '\n');
  return endsLinesWithCr(withoutPairs) ? withoutPairs.replaceAll('\r', '\n') : withoutPairs;
}

export function withoutUtf8Mark(text: string): string {
  return text.startsWith(UTF8_MARK) ? text.slice(UTF8_MARK.length) : text;
}

/** Turns a file, however it was saved, into the byte string of its plain Unix form. */
export function decodeSource(source: string | Uint8Array): string {
  const text = withoutUtf8Mark(toByteString(source));
  return unifyLineEnds(text.replace(/^#!.*/, '').replace(CLOSING_CTRL_Z, ''));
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
