// C's strtod.

const LEAD = /^[ \t-\r]*[-+]?/;
const HEXADECIMAL = /^0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([-+]?\d+))?/i;
const DECIMAL = /^(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/i;
const NAMED = /^(?:inf(?:inity)?|nan)/i;

export interface Reading {
  value: number;
  /** How much of the text it took. */
  length: number;
  /** A decimal was too large or too small for a float, and became infinity or zero. */
  isOutOfRange?: boolean;
}

function readMagnitude(text: string): Reading | undefined {
  const hexadecimal = HEXADECIMAL.exec(text);
  if (hexadecimal) {
    const [{ length }, whole, fraction, exponent = 0] = hexadecimal;
    const scale = 2 ** (Number(exponent) - 4 * fraction.length);
    return { value: Number(`0x${whole}${fraction}`) * scale, length };
  }
  const decimal = DECIMAL.exec(text)?.[0];
  if (decimal) {
    const value = Number(decimal);
    const isOutOfRange = value === Infinity || (value === 0 && /^[0.]*[1-9]/.test(decimal));
    return { value, length: decimal.length, isOutOfRange };
  }
  const name = NAMED.exec(text)?.[0];
  return name ? { value: /^i/i.test(name) ? Infinity : NaN, length: name.length } : undefined;
}

/** Undefined where the text does not start with a number. */
export function readFloat(text: string): Reading | undefined {
  const lead = LEAD.exec(text)?.[0] ?? '';
  const reading = readMagnitude(text.slice(lead.length));
  if (!reading) return undefined;
  reading.length += lead.length;
  if (lead.endsWith('-')) reading.value = -reading.value;
  return reading;
}
