// `(a * b + c) % modulus` as one operation, whose product needs no allocation.
import { add, type Int, int64Cell, isSafeResult, modulo, multiply, naturalModulo } from './int.js';

/** V8 has no quick way from a bigint to a number, but for memory that holds both. */
const wide = /* @__PURE__ */ int64Cell();
const narrow = /* @__PURE__ */ lowHalfOf(wide);

function lowHalfOf(cell: BigInt64Array): Int32Array {
  const halves = new Int32Array(cell.fill(1n).buffer);
  return halves.subarray(halves.indexOf(1));
}

function isNatural32(value: Int): value is number {
  return typeof value === 'number' && (value | 0) === value && value >= 0;
}

export function multiplyAddModulo(a: Int, b: Int, c: Int, modulus: Int): Int {
  if (isNatural32(a) && isNatural32(b) && isNatural32(c) && isNatural32(modulus) && modulus > 0) {
    // V8 does this in machine words, in half the time that doubles take.
    wide[0] = (BigInt(a | 0) * BigInt(b | 0) + BigInt(c | 0)) % BigInt(modulus | 0);
    return narrow[0];
  }
  return inHalves(a, b, c, modulus) ?? modulo(add(multiply(a, b), c), modulus);
}

export function multiplyModulo(a: Int, b: Int, modulus: Int): Int {
  return multiplyAddModulo(a, b, 0, modulus);
}

function isSplittable(value: Int): value is number {
  return value >= 0 && value < 2 ** 34;
}

/** For a product that is not safe and does not wrap, where each partial one is safe. */
function inHalves(a: Int, b: Int, c: Int, modulus: Int): Int | undefined {
  if (!(isSplittable(a) && isSplittable(b) && isSplittable(c) && isSplittable(modulus))) return;
  if (modulus === 0 || isSafeResult(a * b) || a * b > 9e18) return;
  const upper = naturalModulo(a * Math.floor(b / 0x20000), modulus);
  return modulo(upper * 0x20000 + a * (b & 0x1ffff) + c, modulus);
}
