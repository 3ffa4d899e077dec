// The operations on N registers that are not JavaScript's own.
import { ParrotError } from '../errors.js';
import { divideByZero } from './int.js';

/** Has the sign of the divisor, and `a % 0` is `a`. */
export function moduloNum(a: number, b: number): number {
  return b === 0 ? a : a - b * Math.floor(a / b);
}

/** Has the sign of the dividend. */
export function remainderNum(a: number, b: number): number {
  return b === 0 ? divideByZero() : a % b;
}

/** C's `pow`, which gives 1 for a base of 1 whatever the exponent. */
export function power(base: number, exponent: number): number {
  return base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent;
}

export function compareNumbers(a: number | bigint, b: number | bigint): number {
  if (a < b) return -1;
  return a > b ? 1 : 0;
}

/** An error that is made before it is needed, and so is told which function will throw it. */
export function divisionByZeroIn(body: { name: string }): ParrotError {
  const error = new ParrotError('E_ZeroDivisionError', 'Divide by zero');
  return Object.assign(error, { stack: `    at ${body.name}` });
}
