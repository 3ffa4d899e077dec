// Numbers as C's printf writes them, which rounds the exact value and breaks ties to even.
import { settings } from './state.js';

const LONGEST_TEXT = 127;
const SCIENTIFIC_DECIMALS = 90;

/** Whether a number lies exactly halfway between two with this many decimals. */
function isTie(magnitude: number, decimals: number): boolean {
  return (magnitude * 2 ** (decimals + 1)) % 2 === 1;
}

/** C's `%.Nf` of a finite number. */
export function toFixed(value: number, decimals: number): string {
  if (value < 0) return `-${toFixed(-value, decimals)}`;
  if (value >= 1e21) return `${BigInt(value)}${(0).toFixed(decimals).slice(1)}`;
  if (!isTie(value, decimals)) return value.toFixed(decimals);
  const roundedDown = value.toFixed(decimals + 1).replace(/\.?5$/, '');
  return /[02468]$/.test(roundedDown) ? roundedDown : value.toFixed(decimals);
}

export function formatFraction(value: number): string {
  if (Number.isNaN(value)) return '-nan';
  if (!Number.isFinite(value)) return value > 0 ? 'inf' : '-inf';
  const text = toFixed(value, settings().decimals);
  return text.length > LONGEST_TEXT ? value.toExponential(SCIENTIFIC_DECIMALS) : text;
}

export function formatNumber(value: number): string {
  return Number.isSafeInteger(value) ? `${value}` : formatFraction(value);
}
