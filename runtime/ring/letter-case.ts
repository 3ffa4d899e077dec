// Ring changes the case of ASCII letters alone; JavaScript would also change Latin-1's.
import { fromBytes, isAscii, toBytes } from '../host/text.js';

const CAPITAL_A = 65;
const SMALL_A = 97;
const CASE_BIT = 32;

/** @param first the code of the first of the 26 letters that change */
function flipCase(code: number, first: number): number {
  return code >= first && code < first + 26 ? code ^ CASE_BIT : code;
}

function flipAll(text: string, first: number): string {
  const bytes = toBytes(text);
  for (let index = 0; index < bytes.length; index++) bytes[index] = flipCase(bytes[index], first);
  return fromBytes(bytes);
}

export function lowerCase(text: string): string {
  return isAscii(text) ? text.toLowerCase() : flipAll(text, CAPITAL_A);
}

export function upperCase(text: string): string {
  return isAscii(text) ? text.toUpperCase() : flipAll(text, SMALL_A);
}

function fold(code: number): number {
  return flipCase(code, CAPITAL_A);
}

export function sameIgnoringCase(left: string, right: string): boolean {
  if (left.length !== right.length) return false;
  if (left === right) return true;
  for (let index = 0; index < left.length; index++) {
    if (fold(left.charCodeAt(index)) !== fold(right.charCodeAt(index))) return false;
  }
  return true;
}
