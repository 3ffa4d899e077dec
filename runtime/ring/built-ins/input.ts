import { host } from '../../host/host.js';
import { toInt } from '../../libc/casts.js';
import { give } from '../console.js';
import { messageOf } from '../errors.js';
import { parseNumber } from '../number-parse.js';
import type { Value } from '../value.js';
import { BAD_RANGE, complain, EXPECTS_ONE, numberArgument } from './arguments.js';
import { type BuiltInTable, query } from './table.js';

function numberIn(builtIn: string, text: string): number {
  return parseNumber(text) ?? complain(builtIn, messageOf('R41'));
}

export function getstring(): string {
  return give();
}

export function getnumber(): number {
  return numberIn('getnumber', getstring());
}

export function getchar(): string {
  return String.fromCharCode(host.stdin.readByte() & 255);
}

export function input(size?: Value): string {
  if (size === undefined) return getstring();
  const count = typeof size === 'string' ? numberIn('input', size) : numberArgument('input', size);
  return toInt(count) > 0 ? host.stdin.readText(toInt(count)) : complain('input', BAD_RANGE);
}

export const INPUT_FUNCTIONS: BuiltInTable = {
  getstring: query(getstring, 'string', 'The next line of input, without its line feed.'),
  getnumber: query(getnumber, 'number', 'The next line of input, as a number.'),
  getchar: query(getchar, 'string', 'The next byte of input; `char(255)` at the end.'),
  input: {
    run: input,
    takes: 'size?: number|string',
    gives: 'string',
    about: 'That many bytes of input, or the next line.',
    miscount: EXPECTS_ONE,
  },
};
