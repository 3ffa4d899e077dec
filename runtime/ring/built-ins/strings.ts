import { joinText, partsOf, replaceText } from '../../host/long-text.js';
import { toInt } from '../../libc/casts.js';
import { lowerCase, upperCase } from '../letter-case.js';
import type { Value } from '../value.js';
import {
  BAD_COUNT,
  BAD_RANGE,
  BAD_TYPE,
  BAD_VALUE,
  complain,
  EXPECTS_ONE,
  EXPECTS_TWO,
  numberArgument,
  stringArgument,
} from './arguments.js';
import type { BuiltInTable } from './table.js';

const SPACE = 32;

export function left(text: Value, count: Value): string {
  if (typeof text !== 'string' || typeof count !== 'number') complain('left', BAD_TYPE);
  return count >= 1 && count <= text.length ? text.slice(0, count) : '';
}

export function right(text: Value, count: Value): string {
  if (typeof text !== 'string' || typeof count !== 'number') complain('right', BAD_TYPE);
  return count >= 1 && count <= text.length ? text.slice(-count) : '';
}

export function trim(value: Value): string {
  const text = stringArgument('trim', value);
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) === SPACE) start++;
  while (start < end && text.charCodeAt(end - 1) === SPACE) end--;
  return text.slice(start, end);
}

export function copy(text: Value, count: Value): string {
  const times = toInt(numberArgument('copy', count));
  return stringArgument('copy', text).repeat(Math.max(times, 0));
}

export function space(count: Value): string {
  const length = numberArgument('space', count);
  return length >= 1 && length < 2 ** 32 ? ' '.repeat(length) : complain('space', BAD_RANGE);
}

export function lower(text: Value): string {
  return lowerCase(stringArgument('lower', text));
}

export function upper(text: Value): string {
  return upperCase(stringArgument('upper', text));
}

export function lines(value: Value): number {
  const text = stringArgument('lines', value);
  let count = 1;
  for (let start = 0; (start = text.indexOf('\n', start) + 1) > 0;) count++;
  return count;
}

const BLOCK_LENGTH = 1024;

/** Passes the blocks that are alike and have no zero byte. V8 compares those far faster than a loop. */
function pastEqualBlocks(first: string, second: string): number {
  let start = 0;
  for (let end; (end = start + BLOCK_LENGTH) <= first.length; start = end) {
    const block = first.slice(start, end);
    if (block !== second.slice(start, end) || block.includes('\0')) break;
  }
  return start;
}

export function strcmp(first: Value, second: Value): number {
  if (typeof first !== 'string' || typeof second !== 'string') complain('strcmp', BAD_TYPE);
  for (let index = pastEqualBlocks(first, second); ; index++) {
    const code = index < first.length ? first.charCodeAt(index) : 0;
    const other = index < second.length ? second.charCodeAt(index) : 0;
    if (code !== other || code === 0) return code - other;
  }
}

/** Four functions in one, told apart by the types of the arguments. */
export function substr(value: Value, second?: Value, third?: Value, mode?: Value): number | string {
  const text = stringArgument('substr', value);
  if (typeof second === 'number' && (mode === undefined || mode === 0)) {
    const count = third === undefined ? text.length - second + 1 : numberArgument('substr', third);
    return cut(text, second, count);
  }
  if (typeof second === 'string' && third === undefined) return text.indexOf(second) + 1;
  return replace(text, second, third, mode);
}

function cut(text: string, start: number, count: number): string {
  const fits = start >= 1 && count > 0 && start + count - 1 <= text.length;
  return fits ? text.slice((start | 0) - 1, (start | 0) - 1 + count) : '';
}

function replace(text: string, sought?: Value, replacement?: Value, mode: Value = 0): string {
  if (sought === undefined) complain('substr', BAD_COUNT);
  if (typeof sought !== 'string' || typeof replacement !== 'string' || typeof mode !== 'number') {
    complain('substr', BAD_TYPE);
  }
  if (mode !== 0 && mode !== 1) return '';
  if (sought === '') complain('substr', BAD_VALUE);
  if (mode === 0) return replaceText(text, sought, replacement);
  return joinText(partsIgnoringCase(text, sought), replacement);
}

function* partsIgnoringCase(text: string, separator: string): Generator<string> {
  let start = 0;
  for (const { length } of partsOf(lowerCase(text), lowerCase(separator))) {
    yield text.slice(start, start + length);
    start += length + separator.length;
  }
}

export const STRING_FUNCTIONS: BuiltInTable = {
  left: {
    run: left,
    takes: 'text: string, count: number',
    gives: 'string',
    about: 'The first bytes of the text; empty where it has fewer than `count`.',
    isPure: true,
    miscount: EXPECTS_TWO,
  },
  right: {
    run: right,
    takes: 'text: string, count: number',
    gives: 'string',
    about: 'The last bytes of the text; empty where it has fewer than `count`.',
    isPure: true,
    miscount: EXPECTS_TWO,
  },
  substr: {
    run: substr,
    takes:
      'text: string, startOrSought?: number|string, countOrNew?: number|string, ignoresCase?: number',
    gives: 'number|string',
    about:
      'With numbers, a piece of the text, or nothing where it does not fit. With one string, its position or 0. With two, the text with the first replaced by the second.',
    isPure: true,
  },
  trim: {
    run: trim,
    takes: 'text: string',
    gives: 'string',
    about: 'The text without the spaces at its ends. Tabs and line breaks stay.',
    isPure: true,
    miscount: EXPECTS_ONE,
  },
  copy: {
    run: copy,
    takes: 'text: string, count: number',
    gives: 'string',
    about: 'The text repeated.',
    isPure: true,
    miscount: EXPECTS_TWO,
  },
  space: {
    run: space,
    takes: 'count: number',
    gives: 'string',
    about: 'That many spaces, at least one.',
    isPure: true,
    miscount: EXPECTS_ONE,
  },
  lower: {
    run: lower,
    takes: 'text: string',
    gives: 'string',
    about: 'The text with its ASCII letters in lower case.',
    isPure: true,
    miscount: EXPECTS_ONE,
  },
  upper: {
    run: upper,
    takes: 'text: string',
    gives: 'string',
    about: 'The text with its ASCII letters in upper case.',
    isPure: true,
    miscount: EXPECTS_ONE,
  },
  lines: {
    run: lines,
    takes: 'text: string',
    gives: 'number',
    about: 'One more than the number of line feeds.',
    isPure: true,
    miscount: EXPECTS_ONE,
  },
  strcmp: {
    run: strcmp,
    takes: 'first: string, second: string',
    gives: 'number',
    about: 'The difference between the first bytes that differ; 0 for equal strings.',
    isPure: true,
    miscount: EXPECTS_TWO,
  },
};
