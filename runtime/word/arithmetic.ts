import { Fault } from '../host/faults.js';

function divisionByZero(): never {
  throw new Fault('division by zero');
}

export function divide(a: number, b: number): number {
  return b === 0 ? divisionByZero() : (a / b) | 0;
}

export function remainder(a: number, b: number): number {
  return b === 0 ? divisionByZero() : (a % b) | 0;
}

export function divideUnsigned(a: number, b: number): number {
  return b === 0 ? divisionByZero() : ((a >>> 0) / (b >>> 0)) | 0;
}

export function remainderUnsigned(a: number, b: number): number {
  return b === 0 ? divisionByZero() : ((a >>> 0) % (b >>> 0)) | 0;
}

/** -1, 0 or 1. */
export function compare(a: number, b: number): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
