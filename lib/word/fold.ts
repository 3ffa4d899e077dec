// Arithmetic at compile time, for the places where a language demands a constant.
import type { BinaryOperator, Machine, UnaryOperator } from './ir.js';

type Operation = (a: number, b: number) => number | boolean;

const OPERATIONS: Record<BinaryOperator, Operation> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': Math.imul,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  'u/': (a, b) => (a >>> 0) / (b >>> 0),
  'u%': (a, b) => (a >>> 0) % (b >>> 0),
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  'u<': (a, b) => a >>> 0 < b >>> 0,
  'u<=': (a, b) => a >>> 0 <= b >>> 0,
  'u>': (a, b) => a >>> 0 > b >>> 0,
  'u>=': (a, b) => a >>> 0 >= b >>> 0,
  '&&': (a, b) => a && b,
  '||': (a, b) => a || b,
};

/** Undefined for a zero divisor. */
export function foldBinary(
  a: number,
  operator: BinaryOperator,
  b: number,
  { truth }: Machine,
): number | undefined {
  const result = OPERATIONS[operator](a, b);
  if (typeof result === 'boolean') return result ? truth : 0;
  return Number.isFinite(result) ? result | 0 : undefined;
}

export function foldUnary(operator: UnaryOperator, a: number, { truth }: Machine): number {
  if (operator === '-') return -a | 0;
  if (operator === '~') return ~a;
  return (a === 0) === (operator === '!') ? truth : 0;
}
