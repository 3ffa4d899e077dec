// Strings as numbers, by the rules of C's strtod.
import { fail } from './errors.js';

const HEXADECIMAL = /^0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([-+]?\d+))?/i;
const DECIMAL = /^(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/i;
const NAMED = /^(?:inf(?:inity)?|nan)/i;

function readMagnitude(text: string): [value: number, length: number] | undefined {
  const hexadecimal = HEXADECIMAL.exec(text);
  if (hexadecimal) {
    const [{ length }, whole, fraction, exponent = 0] = hexadecimal;
    const scale = 2 ** (Number(exponent) - 4 * fraction.length);
    return [Number(`0x${whole}${fraction}`) * scale, length];
  }
  const decimal = DECIMAL.exec(text)?.[0];
  if (decimal) {
    const value = Number(decimal);
    if (value === Infinity) fail('R18');
    if (value === 0 && /^[0.]*[1-9]/.test(decimal)) fail('R40');
    return [value, decimal.length];
  }
  const name = NAMED.exec(text)?.[0];
  return name ? [/^i/i.test(name) ? Infinity : NaN, name.length] : undefined;
}

/** Undefined where the text is not a number with nothing but blanks around it. */
export function parseNumber(text: string): number | undefined {
  if (text === '' || text[0] === '\0') return 0;
  if (/^-?\d{1,15}$/.test(text)) return Number(text);
  const lead = /^[ \t-\r]*[-+]?/.exec(text)?.[0] ?? '';
  const magnitude = readMagnitude(text.slice(lead.length));
  if (!magnitude) return undefined;
  const [value, length] = magnitude;
  if (!/^[ \t\n\r]*(?:\0|$)/.test(text.slice(lead.length + length))) return undefined;
  return lead.endsWith('-') ? -value : value;
}

export function stringToNumber(text: string): number {
  return parseNumber(text) ?? fail('R41');
}
