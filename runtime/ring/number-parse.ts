import { readFloat } from '../libc/read-float.js';
import { fail } from './errors.js';

/** Undefined where the text is not a number with nothing but blanks around it. */
export function parseNumber(text: string): number | undefined {
  if (text === '' || text[0] === '\0') return 0;
  if (/^-?\d{1,15}$/.test(text)) return Number(text);
  const reading = readFloat(text);
  if (reading?.isOutOfRange) fail(reading.value === 0 ? 'R40' : 'R18');
  return reading && /^[ \t\n\r]*(?:\0|$)/.test(text.slice(reading.length))
    ? reading.value
    : undefined;
}

export function stringToNumber(text: string): number {
  return parseNumber(text) ?? fail('R41');
}
