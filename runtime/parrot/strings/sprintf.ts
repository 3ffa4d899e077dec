import { collect } from '../../host/arrays.js';
import { perInstance } from '../../host/host.js';
import { formatMagnitude, isNegative } from '../../libc/print-float.js';
import { fail } from '../errors.js';
import type { Int } from '../numbers/int.js';
import type { Pmc } from '../pmc/pmc.js';
import { chr, concat, sliceOf } from './operations.js';
import { type Str, textOf, withText } from './str.js';

const DIRECTIVE = /%(?:%|([-+0 #]*)(\*|\d*)(?:\.(\*|\d*))?([hlLHvOPS]*)([^]?))/g;

const RADIXES: Record<string, [radix: number, prefix: string] | undefined> = {
  o: [8, '0'],
  x: [16, '0x'],
  X: [16, '0X'],
  b: [2, '0b'],
  B: [2, '0B'],
  p: [16, '0x'],
};

interface Layout {
  flags: string;
  width: number;
  precision?: number;
}

function signFor(isMinus: boolean, { flags }: Layout): string {
  if (isMinus) return '-';
  if (flags.includes('+')) return '+';
  return flags.includes(' ') ? ' ' : '';
}

/** Zeros go between the sign and the body. */
function pad(sign: string, body: Str, { flags, width }: Layout, allowsZeros = true): Str {
  const missing = width - sign.length - body.length;
  if (missing <= 0) return concat(sign, body);
  if (flags.includes('-')) return concat(concat(sign, body), ' '.repeat(missing));
  if (flags.includes('0') && allowsZeros) return concat(sign + '0'.repeat(missing), body);
  return concat(' '.repeat(missing) + sign, body);
}

function unsigned(value: Int): Int {
  return value < 0 ? BigInt.asUintN(64, BigInt(value)) : value;
}

function formatDecimal(value: Int, layout: Layout, hasSign: boolean): Str {
  const { precision } = layout;
  const digits = precision === 0 && value === 0 ? '' : String(value < 0 ? -value : value);
  const sign = hasSign ? signFor(value < 0, layout) : '';
  return pad(sign, digits.padStart(precision ?? 0, '0'), layout, precision === undefined);
}

function formatRadix(value: Int, style: string, layout: Layout): Str {
  const [radix, prefix] = RADIXES[style] ?? [];
  const { flags, precision } = layout;
  const digits = precision === 0 && value === 0 ? '' : unsigned(value).toString(radix);
  const lead = `${flags.includes('#') ? prefix : ''}${flags.includes(' ') ? ' ' : ''}`;
  return pad('', lead + (style === 'X' ? digits.toUpperCase() : digits), layout);
}

function formatFloat(value: number, style: string, layout: Layout): Str {
  const lower = style.toLowerCase();
  const text = formatMagnitude(value, lower, layout.precision ?? 6, layout.flags.includes('#'));
  const body = style === lower ? text : text.toUpperCase();
  return pad(signFor(isNegative(value), layout), body, layout, Number.isFinite(value));
}

function formatString(value: Str, layout: Layout): Str {
  const body = layout.precision === undefined ? value : sliceOf(value, 0, layout.precision);
  // Zeros go after a sign, even in a string.
  const hasSign = layout.flags.includes('0') && /^[-+]/.test(textOf(body));
  if (!hasSign) return pad('', body, layout);
  return pad(textOf(body)[0], sliceOf(body, 1, body.length), layout);
}

/** `h` cuts an integer down to a C short. */
function narrowed(value: Int, size: string): Int {
  return size.endsWith('h') ? Number(BigInt.asIntN(16, BigInt(value))) : value;
}

function formatValue(value: () => Pmc, style: string, size: string, layout: Layout): Str {
  const integer = (): Int => narrowed(value().getInteger(), size);
  if (style === 'd' || style === 'i') return formatDecimal(integer(), layout, true);
  if (style === 'u') return formatDecimal(unsigned(integer()), layout, false);
  if (style === 'c') return pad(signFor(false, layout), chr(integer()), layout);
  if (style === 's') return formatString(value().getString(), layout);
  if (style === 'r') return formatString(value().getRepr(), layout);
  if ('eEfgG'.includes(style)) return formatFloat(value().getNumber(), style, layout);
  if (Object.hasOwn(RADIXES, style)) return formatRadix(integer(), style, layout);
  if (/[PS]$/.test(size)) return concat(formatString(value().getString(), layout), style);
  return fail('INVALID_CHARACTER', `'${style}' is not a valid sprintf format`);
}

/** A directive, with the text before it. */
interface Piece {
  lead: string;
  flags?: string;
  width: string;
  precision?: string;
  size: string;
  style?: string;
}

function* parse(format: string): Generator<Piece> {
  let copied = 0;
  for (const match of format.matchAll(DIRECTIVE)) {
    const [directive, flags, width, precision, size, style] = match;
    const lead = format.slice(copied, match.index + (directive === '%%' ? 1 : 0));
    yield { lead, flags, width, precision, size, style };
    copied = match.index + directive.length;
  }
  yield { lead: format.slice(copied), width: '', size: '' };
}

const MOST_REMEMBERED = 200;
const parsedFormats = perInstance(() => new Map<string, Piece[]>());

function piecesOf(format: string): Piece[] {
  const known = parsedFormats();
  if (known.size > MOST_REMEMBERED) known.clear();
  if (!known.has(format)) known.set(format, collect(parse(format)));
  return known.get(format) as Piece[];
}

/** @param values an array */
export function sprintf(format: Str, values: Pmc): Str {
  let used = 0;
  const nextValue = (): Pmc => values.getPmcKeyed(used++);
  const amount = (field: string): number =>
    Number(field === '*' ? nextValue().getInteger() : field);

  let result: Str = '';
  for (const piece of piecesOf(textOf(format))) {
    const { lead, flags = '', size, style } = piece;
    result = concat(result, withText(format, lead));
    if (!style) continue;
    const width = amount(piece.width);
    const precision = piece.precision ? amount(piece.precision) : -1;
    const layout = {
      flags: width < 0 ? `${flags}-` : flags,
      width: Math.abs(width),
      precision: precision < 0 ? undefined : precision,
    };
    result = concat(result, formatValue(nextValue, style, size, layout));
  }
  return result;
}
