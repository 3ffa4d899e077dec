// The bitwise operations on 64-bit integers. A safe integer is taken as two 32-bit halves.
import { type Int, intFromBig } from './int.js';

const HALF = 4294967296;

function high(value: number): number {
  return Math.floor(value / HALF);
}

function join(highBits: number, lowBits: number): Int {
  const value = highBits * HALF + (lowBits >>> 0);
  // Of the values of 54 bits, only the least is not safe.
  return value === -9007199254740992 ? -9007199254740992n : value;
}

function isUint32(value: Int): value is number {
  return typeof value === 'number' && value >>> 0 === value;
}

// The 32-bit case of each stands alone, so that it is small enough to be inlined.

export function bitAnd(a: Int, b: Int): Int {
  return isUint32(a) && isUint32(b) ? (a & b) >>> 0 : wideAnd(a, b);
}

export function bitOr(a: Int, b: Int): Int {
  return isUint32(a) && isUint32(b) ? (a | b) >>> 0 : wideOr(a, b);
}

export function bitXor(a: Int, b: Int): Int {
  return isUint32(a) && isUint32(b) ? (a ^ b) >>> 0 : wideXor(a, b);
}

function wideAnd(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number') return join(high(a) & high(b), a & b);
  return intFromBig(BigInt(a) & BigInt(b));
}

function wideOr(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number') return join(high(a) | high(b), a | b);
  return intFromBig(BigInt(a) | BigInt(b));
}

function wideXor(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number') return join(high(a) ^ high(b), a ^ b);
  return intFromBig(BigInt(a) ^ BigInt(b));
}

export function bitNot(a: Int): Int {
  return bitXor(a, -1);
}

/** The low 32 bits, with a sign. */
export function low32(a: Int): number {
  return typeof a === 'number' ? a | 0 : Number(BigInt.asIntN(32, a));
}

const POWERS_OF_TWO = Array.from({ length: 64 }, (_, exponent) => 2 ** exponent);

function isCount(count: Int): count is number {
  return typeof count === 'number' && count >= 0 && count < 64;
}

/** A negative count shifts the other way. */
function shift(a: Int, count: Int): Int {
  return count >= 64 || count <= -64 ? 0 : intFromBig(BigInt(a) << BigInt(count));
}

export function shiftLeft(a: Int, count: Int): Int {
  if (typeof a === 'number' && isCount(count)) {
    const shifted = a * POWERS_OF_TWO[count];
    if (shifted >>> 0 === shifted) return shifted >>> 0;
    if (Number.isSafeInteger(shifted)) return shifted;
  }
  return shift(a, count);
}

export function shiftRight(a: Int, count: Int): Int {
  if (typeof a !== 'number' || !isCount(count)) return shift(a, -count);
  return count < 32 && a >>> 0 === a ? a >>> count : Math.floor(a / POWERS_OF_TWO[count]);
}

/** Shifts zeros in. Only the low six bits of the count matter, as on x86. */
export function shiftRightLogical(a: Int, count: Int): Int {
  const places = low32(count) & 63;
  if (a >= 0) return shiftRight(a, places);
  return intFromBig(BigInt.asUintN(64, BigInt(a)) >> BigInt(places));
}

/** Rotates the low `width` bits to the left. */
export function rotate(a: Int, count: Int, width: Int): Int {
  const bits = BigInt(width);
  const places = count < 0 ? bits + BigInt(count) : BigInt(count);
  const value = BigInt(a);
  const rotated = (value << (places & 63n)) | (value >> ((bits - places) & 63n));
  return intFromBig(bits < 64n ? rotated & ((1n << bits) - 1n) : rotated);
}

/** The one operand that is true, or else 0. */
export function logicalXor(a: Int, b: Int): Int {
  return a && b ? 0 : a || b;
}
