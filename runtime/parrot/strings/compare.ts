import { type Str, textOf } from './str.js';

export function stringsEqual(left: Str, right: Str): boolean {
  return textOf(left) === textOf(right);
}

/** -1, 0 or 1, by code points. */
export function compareStrings(left: Str, right: Str): number {
  const a = textOf(left);
  const b = textOf(right);
  if (a.length !== left.length || b.length !== right.length) return compareAstral(a, b);
  return a < b ? -1 : a === b ? 0 : 1;
}

export function isStringLess(left: Str, right: Str): boolean {
  if (typeof left === 'string' && typeof right === 'string') return left < right;
  return compareStrings(left, right) < 0;
}

export function isStringAtMost(left: Str, right: Str): boolean {
  return !isStringLess(right, left);
}

export function isStringGreater(left: Str, right: Str): boolean {
  return isStringLess(right, left);
}

export function isStringAtLeast(left: Str, right: Str): boolean {
  return !isStringLess(left, right);
}

/** JavaScript compares UTF-16 units, which puts astral characters before the last of the rest. */
function compareAstral(left: string, right: string): number {
  let offset = 0;
  while (offset < left.length && left[offset] === right[offset]) offset++;
  return Math.sign((left.codePointAt(offset) ?? -1) - (right.codePointAt(offset) ?? -1));
}
