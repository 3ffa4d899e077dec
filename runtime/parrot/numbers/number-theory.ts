import { absolute, divide, type Int, intFromNum, multiply, remainder, subtract } from './int.js';

export function greatestCommonDivisor(a: Int, b: Int): Int {
  let [larger, smaller] = [absolute(a), absolute(b)];
  while (smaller !== 0) [larger, smaller] = [smaller, remainder(larger, smaller)];
  return larger;
}

export function commonDivisorOfNums(a: number, b: number): Int {
  let [larger, smaller] = [Math.abs(a), Math.abs(b)];
  while (smaller > 0) [larger, smaller] = [smaller, larger % smaller];
  return intFromNum(larger);
}

export function leastCommonMultiple(a: Int, b: Int): Int {
  if (a === 0 || b === 0) return 0;
  return multiply(divide(absolute(a), greatestCommonDivisor(a, b)), absolute(b));
}

/** The greatest common divisor, and the factors that make it of `a` and `b`. */
export function bezout(a: Int, b: Int): [divisor: Int, x: Int, y: Int] {
  let row: Int[] = [absolute(a), a < 0 ? -1 : 1, 0];
  let next: Int[] = [absolute(b), 0, b < 0 ? -1 : 1];
  while (next[0] !== 0) {
    const quotient = divide(row[0], next[0]);
    const reduced = row.map((value, index) => subtract(value, multiply(quotient, next[index])));
    [row, next] = [next, reduced];
  }
  return [row[0], row[1], row[2]];
}

export function factorial(n: Int): Int {
  let product: Int = 1;
  for (let factor = 2; factor <= n && product !== 0; factor++) product = multiply(product, factor);
  return product;
}

export function factorialNum(n: Int): number {
  let product = 1;
  for (let factor = Number(n); factor > 1 && product < Infinity; factor--) product *= factor;
  return product;
}
