// Operators on numbers that JavaScript's own do not match, or match slowly.
import { fail } from './errors.js';

const WORD_BITS = 64;
const EXACT_QUOTIENTS = 2 ** 52;

function wideRemainder(dividend: number, divisor: number): number {
  if (divisor === 0) fail('R1');
  // Beyond 32 bits V8 calls C's fmod, which is several times slower than a division.
  // A zero is left to it all the same, since the subtraction would lose the sign of -0.
  const isExact =
    dividend > 0 &&
    dividend < EXACT_QUOTIENTS &&
    divisor > 0 &&
    divisor < EXACT_QUOTIENTS &&
    Math.floor(divisor) === divisor &&
    Math.floor(dividend) === dividend;
  return isExact ? dividend - Math.floor(dividend / divisor) * divisor : dividend % divisor;
}

export function remainder(dividend: number, divisor: number): number {
  const isSmall = (dividend | 0) === dividend && (divisor | 0) === divisor;
  return isSmall && dividend > 0 && divisor > 0
    ? ((dividend | 0) % (divisor | 0)) | 0
    : wideRemainder(dividend, divisor);
}

// Bit operators work on 64-bit integers. Each half of one fits JavaScript's operators.

const HALF = 2 ** 32;

/** C gives the least integer for a number out of range. It has no -0, which the addition removes. */
function toInteger(value: number): number {
  return Math.abs(value) < 2 ** (WORD_BITS - 1) ? Math.trunc(value) + 0 : -(2 ** (WORD_BITS - 1));
}

function high(value: number): number {
  return Math.floor(toInteger(value) / HALF);
}

function low(value: number): number {
  return toInteger(value) | 0;
}

function areSmall(left: number, right: number): boolean {
  return (left | 0) === left && (right | 0) === right;
}

export function bitAnd(left: number, right: number): number {
  if (areSmall(left, right)) return left & right;
  return (high(left) & high(right)) * HALF + ((low(left) & low(right)) >>> 0);
}

export function bitOr(left: number, right: number): number {
  if (areSmall(left, right)) return left | right;
  return (high(left) | high(right)) * HALF + ((low(left) | low(right)) >>> 0);
}

export function bitXor(left: number, right: number): number {
  if (areSmall(left, right)) return left ^ right;
  return (high(left) ^ high(right)) * HALF + ((low(left) ^ low(right)) >>> 0);
}

export function bitNot(value: number): number {
  return -1 - toInteger(value);
}

/** The result of a shift by no bits, or by more than there are. */
function edgeShift(value: number, count: number): number {
  return count < 0 ? fail('R51') : count === 0 ? value : 0;
}

function scaleOf(count: number): number {
  return count < 31 ? 1 << count : 2 ** (Math.trunc(count) % WORD_BITS);
}

export function shiftLeft(value: number, count: number): number {
  if (!(count > 0 && count <= WORD_BITS)) return edgeShift(value, count);
  const shifted = toInteger(value) * scaleOf(count);
  return Number.isSafeInteger(shifted)
    ? shifted
    : Number(BigInt.asIntN(WORD_BITS, BigInt(shifted)));
}

export function shiftRight(value: number, count: number): number {
  if (!(count > 0 && count <= WORD_BITS)) return edgeShift(value, count);
  return Math.floor(toInteger(value) / scaleOf(count));
}
