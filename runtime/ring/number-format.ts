import { formatFixed } from '../libc/print-float.js';
import { settings } from './state.js';

const LONGEST_TEXT = 127;
const SCIENTIFIC_DECIMALS = 90;

export function formatFraction(value: number): string {
  const text = formatFixed(value, settings().decimals);
  return text.length > LONGEST_TEXT ? value.toExponential(SCIENTIFIC_DECIMALS) : text;
}

export function formatNumber(value: number): string {
  return Number.isSafeInteger(value) ? `${value}` : formatFraction(value);
}
