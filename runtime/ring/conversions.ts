// Operands, in a program where no object overloads the operator.
import { fail } from './errors.js';
import { formatNumber } from './number-format.js';
import { stringToNumber } from './number-parse.js';
import { RingObject } from './object.js';
import type { Value } from './value.js';

function refuse(operand: Value): never {
  fail(operand instanceof RingObject ? 'R50' : 'R21');
}

function otherToNumber(value: Value): number {
  return typeof value === 'string' ? stringToNumber(value) : refuse(value);
}

function otherToText(value: Value): string {
  return typeof value === 'number' ? formatNumber(value) : refuse(value);
}

export function toNumber(value: Value): number {
  return typeof value === 'number' ? value : otherToNumber(value);
}

export function toText(value: Value): string {
  return typeof value === 'string' ? value : otherToText(value);
}

export function nonZero(divisor: number): number {
  return divisor === 0 ? fail('R1') : divisor;
}
