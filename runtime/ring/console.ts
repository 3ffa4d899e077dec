// `see`, `?` and `give`.
import { host } from '../host/host.js';
import { List } from './list.js';
import { formatFraction, formatNumber } from './number-format.js';
import { attributeNames, attributeOf, RingObject } from './object.js';
import { addressOf, referenceCount } from './references.js';
import type { Pointer, Value } from './value.js';

function describeAttribute(value: Value | undefined): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return formatNumber(value);
  return value instanceof RingObject ? 'Object...' : '[This Attribute Contains A List]';
}

function describeItem(item: Value): string {
  if (typeof item === 'string') return `${item}\n`;
  if (item instanceof List && item.isShared) return `[...] (RC:${referenceCount(item)})\n`;
  if (typeof item !== 'number') return describe(item);
  // In a list, only a 32-bit integer is printed without decimals.
  return `${(item | 0) === item ? `${Object.is(item, -0) ? '-' : ''}${item}` : formatFraction(item)}\n`;
}

function describe(value: List | RingObject | Pointer): string {
  if (value instanceof List) return value.items.map(describeItem).join('');
  if (value instanceof RingObject) {
    const line = (name: string): string =>
      `${name}: ${describeAttribute(attributeOf(value, name))}\n`;
    return attributeNames(value).map(line).join('');
  }
  return `${value.target === undefined ? '(nil)' : addressOf(value)}\n${value.type}\n0\n`;
}

export function see(value: Value): void {
  if (typeof value === 'string') host.stdout.writeText(value);
  else host.stdout.writeText(typeof value === 'number' ? formatNumber(value) : describe(value));
  host.stdout.show();
}

export function seeLine(value: Value): void {
  see(value);
  host.stdout.writeText('\n');
}

export function give(): string {
  const line = host.stdin.readLine();
  return line.endsWith('\n') ? line.slice(0, -1) : line;
}
