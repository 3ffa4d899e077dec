// `split` and `replace` make all their parts in one step, and V8 ends the process if those are too
// many for an array or for the heap. These take a text of any length.
import { collect } from './arrays.js';
import { noteKept } from './heap.js';

type Replacer = (match: string) => string;

/** The most parts that are held at once. */
const BATCH = 1 << 14;
/** The engine's own `split` is quicker, and the parts of such a text fit in any usual heap. */
const LONGEST_SPLIT_AT_ONCE = 1 << 20;

/** What `text.split(separator)` holds, one by one. A pattern must be global, and never match "". */
export function partsOf(text: string, separator: string | RegExp): Iterable<string> {
  if (text.length <= LONGEST_SPLIT_AT_ONCE) return text.split(separator);
  if (separator === '') return unitsOf(text);
  return typeof separator === 'string' ? cutAtText(text, separator) : cutAtMatches(text, separator);
}

function* unitsOf(text: string): Generator<string> {
  for (let index = 0; index < text.length; index++) yield text[index];
}

function* cutAtText(text: string, separator: string): Generator<string> {
  let start = 0;
  for (let end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
    yield text.slice(start, end);
    start = end + separator.length;
  }
  yield text.slice(start);
}

function* cutAtMatches(text: string, pattern: RegExp): Generator<string> {
  let start = 0;
  for (const match of text.matchAll(pattern)) {
    yield text.slice(start, match.index);
    for (let group = 1; group < match.length; group++) yield match[group];
    start = match.index + match[0].length;
  }
  yield text.slice(start);
}

export function splitText(text: string, separator: string | RegExp): string[] {
  const parts = partsOf(text, separator);
  return Array.isArray(parts) ? parts : collect(parts);
}

export function joinText(parts: Iterable<string>, separator: string): string {
  if (Array.isArray(parts)) return parts.join(separator);
  let result = '';
  let batch: string[] = [];
  for (const part of parts) {
    if (batch.push(part) < BATCH) continue;
    // Joined, a batch is one flat string; appended, it fails as soon as the result is too long.
    const joined = batch.join(separator);
    noteKept(joined);
    result += joined;
    // The empty part puts a separator before the next one.
    batch = [''];
  }
  return result + batch.join(separator);
}

export function replaceText(text: string, sought: string, replacement: string): string {
  return joinText(partsOf(text, sought), replacement);
}

/** @param pattern global */
export function replaceEach(text: string, pattern: RegExp, replace: Replacer): string {
  if (text.length <= BATCH) return text.replace(pattern, replace);
  return joinText(replacedParts(text, pattern, replace), '');
}

function* replacedParts(text: string, pattern: RegExp, replace: Replacer): Generator<string> {
  let start = 0;
  for (const { 0: found, index } of text.matchAll(pattern)) {
    yield text.slice(start, index) + replace(found);
    start = index + found.length;
  }
  yield text.slice(start);
}
