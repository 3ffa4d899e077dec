// Parrot's 64-bit integers, which cost no more than a JavaScript number while they are small.
import { fail } from '../errors.js';

/**
 * A number (never -0) while it is a safe integer, and a bigint only beyond that. Each value has
 * one form, so `===`, `<` and `String` work on any two.
 */
export type Int = number | bigint;

const MAX_SAFE = 9007199254740991;
const MAX_INT32 = 2147483647;

/** Wraps to 64 bits. */
export function intFromBig(value: bigint): Int {
  const wrapped = BigInt.asIntN(64, value);
  return wrapped >= -9007199254740991n && wrapped <= 9007199254740991n ? Number(wrapped) : wrapped;
}

/** Truncates. What does not fit gives the least integer, as it does on x86. */
export function intFromNum(value: number): Int {
  if (Math.abs(value) <= MAX_SAFE) return Math.trunc(value) + 0;
  return Math.abs(value) < 2 ** 63 ? BigInt(value) : -(2n ** 63n);
}

/** Gives its argument, in a way that lets V8 take it for a number until it has met a bigint. */
export function hintNumber(value: Int): Int {
  return typeof value === 'number' ? +value : BigInt(value);
}

/** For the result of an operation on safe integers. */
export function isSafeResult(value: number): boolean {
  return Math.abs(value) <= MAX_SAFE;
}

export function add(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number') {
    const sum = a + b;
    if (isSafeResult(sum)) return sum;
  }
  return intFromBig(BigInt(a) + BigInt(b));
}

export function subtract(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number') {
    const difference = a - b;
    if (isSafeResult(difference)) return difference;
  }
  return intFromBig(BigInt(a) - BigInt(b));
}

export function multiply(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number') {
    const product = a * b;
    // Adding zero turns -0 into 0, and takes as long as the product did.
    if (product > 0 && product <= MAX_SAFE) return product;
    if (isSafeResult(product)) return product + 0;
  }
  return intFromBig(BigInt(a) * BigInt(b));
}

export function negate(a: Int): Int {
  return typeof a === 'number' ? 0 - a : intFromBig(-a);
}

export function absolute(a: Int): Int {
  return a < 0 ? negate(a) : a;
}

export function divideByZero(): never {
  return fail('E_ZeroDivisionError', 'Divide by zero');
}

/** Truncates. */
export function divide(a: Int, b: Int): Int {
  if (b === 0) divideByZero();
  if (typeof a === 'number' && typeof b === 'number') {
    return a >= 0 && b > 0 ? Math.floor(a / b) : Math.trunc(a / b) + 0;
  }
  return intFromBig(BigInt(a) / BigInt(b));
}

/** Has the sign of the dividend. */
export function remainder(a: Int, b: Int): Int {
  if (b === 0) divideByZero();
  if (typeof a === 'number' && typeof b === 'number') return (a % b) + 0;
  return intFromBig(BigInt(a) % BigInt(b));
}

/** Has the sign of the divisor, and `a % 0` is `a`. */
export function modulo(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number' && a >= 0 && b > 0 && b <= MAX_INT32) {
    return a <= MAX_INT32 ? (a | 0) % (b | 0) : naturalModulo(a, b) | 0;
  }
  return signedModulo(a, b);
}

/** For `a >= 0` and `b > 0`. Beyond 32 bits, `%` is a slow call. */
export function naturalModulo(a: number, b: number): number {
  // V8 folds the reciprocal of a constant. Its rounding rarely shows, and is then caught.
  const guess = a - Math.floor(a * (1 / b)) * b;
  return guess >= 0 && guess < b ? guess : a - Math.floor(a / b) * b;
}

function signedModulo(a: Int, b: Int): Int {
  if (b === 0) return a;
  if (typeof a === 'number' && typeof b === 'number' && a >= 0 && b > 0) return naturalModulo(a, b);
  const rest = remainder(a, b);
  return rest !== 0 && rest < 0 !== b < 0 ? add(rest, b) : rest;
}

/** Room for one integer, which V8 reads and writes as a machine word. */
export function int64Cell(): BigInt64Array {
  return new BigInt64Array(1);
}
