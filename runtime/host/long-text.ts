// `split` and `replace` first list all their matches, and V8 ends the process if that list is too
// long. These take a text of any length.
import { checkSize, MOST_ELEMENTS } from './arrays.js';

/** The most matches that are held at once. */
const BATCH = 1 << 14;

export function splitText(text: string, separator: string | RegExp): string[] {
  const parts = text.split(separator, MOST_ELEMENTS + 1);
  checkSize(parts.length);
  return parts;
}

/** @param pattern global */
export function replaceEach(
  text: string,
  pattern: RegExp,
  replace: (match: string) => string,
): string {
  if (text.length <= BATCH) return text.replace(pattern, replace);
  let result = '';
  let parts: string[] = [];
  let copied = 0;
  for (const { 0: found, index } of text.matchAll(pattern)) {
    parts.push(text.slice(copied, index) + replace(found));
    copied = index + found.length;
    if (parts.length < BATCH) continue;
    // Joined, a batch is one flat string; appended, it fails as soon as the result is too long.
    result += parts.join('');
    parts = [];
  }
  return result + parts.join('') + text.slice(copied);
}
