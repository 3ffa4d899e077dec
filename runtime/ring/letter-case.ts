// Ring changes the case of ASCII letters alone; JavaScript would also change Latin-1's.
import { replaceEach } from '../host/long-text.js';
import { isAscii } from '../host/text.js';

export function lowerCase(text: string): string {
  return isAscii(text)
    ? text.toLowerCase()
    : replaceEach(text, /[A-Z]+/g, (run) => run.toLowerCase());
}

export function upperCase(text: string): string {
  return isAscii(text)
    ? text.toUpperCase()
    : replaceEach(text, /[a-z]+/g, (run) => run.toUpperCase());
}

function fold(code: number): number {
  return code >= 65 && code <= 90 ? code + 32 : code;
}

export function sameIgnoringCase(left: string, right: string): boolean {
  if (left.length !== right.length) return false;
  if (left === right) return true;
  for (let index = 0; index < left.length; index++) {
    if (fold(left.charCodeAt(index)) !== fold(right.charCodeAt(index))) return false;
  }
  return true;
}
