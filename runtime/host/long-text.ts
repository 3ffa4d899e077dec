// `split` and `replace` first list all their matches, and V8 ends the process if that list is too
// long. These take a text of any length.
import { checkSize, MOST_ELEMENTS } from './arrays.js';

/** Even, so that pairs of digits stay together. */
const PIECE_LENGTH = 1 << 14;

export function splitText(text: string, separator: string | RegExp): string[] {
  const parts = text.split(separator, MOST_ELEMENTS + 1);
  checkSize(parts.length);
  return parts;
}

/** Whether a character that takes two code units starts here. */
export function isPairAt(text: string, offset: number): boolean {
  return (text.codePointAt(offset) ?? 0) > 0xffff;
}

/** Cuts a text into short pieces, and never within a character. */
function piecesOf(text: string): string[] {
  const pieces: string[] = [];
  for (let start = 0, end; start < text.length; start = end) {
    end = start + PIECE_LENGTH;
    if (isPairAt(text, end - 1)) end++;
    pieces.push(text.slice(start, end));
  }
  return pieces;
}

/** @param pattern global; it must find the same wherever the text is cut */
export function replaceEach(
  text: string,
  pattern: RegExp,
  replace: (match: string) => string,
): string {
  if (text.length <= PIECE_LENGTH) return text.replace(pattern, replace);
  // Unlike `join`, this fails as soon as the result is too long.
  let result = '';
  for (const piece of piecesOf(text)) result += piece.replace(pattern, replace);
  return result;
}
