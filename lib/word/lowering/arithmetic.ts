// 32-bit arithmetic on JavaScript numbers. Each value carries its bounds, so that a result is
// wrapped with `| 0` only where it can leave the range of a word, and only once.
import type * as t from '@babel/types';
import * as b from '../../emit/builders.js';
import type { RuntimeImports } from '../../emit/runtime-imports.js';
import type * as ir from '../ir.js';

/** An exact integer that equals the word modulo 2^32. */
export interface Value {
  node: t.Expression;
  min: number;
  max: number;
  /** What it may be, instead of an integer, until a bitwise operator has seen it. */
  flaw?: 'fraction' | 'negativeZero';
}

const MIN = -(2 ** 31);
const MAX = 2 ** 31 - 1;
const EXACT = 2 ** 50;

export function anyWord(node: t.Expression): Value {
  return { node, min: MIN, max: MAX };
}

export function known(node: t.Expression, value: number): Value {
  return { node, min: value, max: value };
}

const fitsWord = ({ min, max }: Value): boolean => min >= MIN && max <= MAX;
const isNatural = (value: Value): boolean => value.min >= 0 && fitsWord(value);

export function wrap(value: Value): Value {
  if (fitsWord(value) && !value.flaw) return value;
  const node = b.binary(value.node, '|', b.number(0));
  return fitsWord(value) ? { node, min: value.min, max: value.max } : anyWord(node);
}

/** Fit to be an operand of `+`, `-` or `*`. */
export function exact(value: Value): Value {
  return value.flaw || Math.max(-value.min, value.max) > EXACT ? wrap(value) : value;
}

/** Fit to be compared or tested, to which -0 is 0. */
export function comparable(value: Value): Value {
  return value.flaw === 'negativeZero' && fitsWord(value) ? value : wrap(value);
}

export function unsigned(value: Value): Value {
  if (isNatural(value)) return wrap(value);
  return { node: b.binary(value.node, '>>>', b.number(0)), min: 0, max: 2 ** 32 - 1 };
}

export function negate(operand: Value): Value {
  const { node, min, max } = exact(operand);
  return {
    node: b.unary('-', node),
    min: -max,
    max: -min,
    flaw: min <= 0 && max >= 0 ? 'negativeZero' : undefined,
  };
}

function add(left: Value, right: Value): Value {
  const node = b.binary(left.node, '+', right.node);
  return { node, min: left.min + right.min, max: left.max + right.max };
}

function subtract(left: Value, right: Value): Value {
  const node = b.binary(left.node, '-', right.node);
  return { node, min: left.min - right.max, max: left.max - right.min };
}

/** A plain product that can overflow would be computed in floating point. */
function multiply(left: Value, right: Value): Value {
  if (isNatural(left) && isNatural(right) && left.max * right.max <= MAX) {
    const node = b.binary(exact(left).node, '*', exact(right).node);
    return { node, min: left.min * right.min, max: left.max * right.max };
  }
  return anyWord(b.method(b.id('Math'), 'imul', [left.node, right.node]));
}

const CHECKED_DIVISIONS = {
  '/': 'divide',
  '%': 'remainder',
  'u/': 'divideUnsigned',
  'u%': 'remainderUnsigned',
} as const;

function divide(
  left: Value,
  operator: keyof typeof CHECKED_DIVISIONS,
  right: Value,
  runtime: RuntimeImports<ir.WordRuntime>,
): Value {
  const divisor = wrap(right);
  if (divisor.min <= 0) {
    return anyWord(runtime.call(CHECKED_DIVISIONS[operator], [wrap(left).node, divisor.node]));
  }
  const { node, min, max } = operator.startsWith('u') ? unsigned(left) : wrap(left);
  if (operator.endsWith('/')) {
    const bounds = {
      min: Math.min(Math.trunc(min / divisor.min), 0),
      max: Math.max(Math.trunc(max / divisor.min), 0),
    };
    return { node: b.binary(node, '/', divisor.node), ...bounds, flaw: 'fraction' };
  }
  const largest = divisor.max - 1;
  return {
    node: b.binary(node, '%', divisor.node),
    min: min < 0 ? -largest : 0,
    max: largest,
    flaw: min < 0 ? 'negativeZero' : undefined,
  };
}

function bitwise(left: Value, operator: ir.Bitwise, right: Value): Value {
  const node = b.binary(left.node, operator, right.node);
  const shift = right.min === right.max ? right.min & 31 : undefined;
  if (operator === '>>>') {
    return { node, min: 0, max: (isNatural(left) ? left.max : -1) >>> (shift ?? 0) };
  }
  if (operator === '&' && (isNatural(left) || isNatural(right))) {
    return {
      node,
      min: 0,
      max: Math.min(...[left, right].filter(isNatural).map(({ max }) => max)),
    };
  }
  if (operator === '<<' && shift !== undefined && isNatural(left) && left.max * 2 ** shift <= MAX) {
    return { node, min: left.min << shift, max: left.max << shift };
  }
  return anyWord(node);
}

export function calculate(
  left: Value,
  operator: ir.Arithmetic | ir.Bitwise,
  right: Value,
  runtime: RuntimeImports<ir.WordRuntime>,
): Value {
  switch (operator) {
    case '+':
      return add(exact(left), exact(right));
    case '-':
      return subtract(exact(left), exact(right));
    case '*':
      return multiply(left, right);
    case '/':
    case '%':
    case 'u/':
    case 'u%':
      return divide(left, operator, right, runtime);
    default:
      return bitwise(left, operator, right);
  }
}

const COMPARISONS: Record<ir.Comparison, b.Comparison> = {
  '==': '===',
  '!=': '!==',
  '<': '<',
  '<=': '<=',
  '>': '>',
  '>=': '>=',
  'u<': '<',
  'u<=': '<=',
  'u>': '>',
  'u>=': '>=',
};

export function isComparison(operator: string): operator is ir.Comparison {
  return Object.hasOwn(COMPARISONS, operator);
}

export function compare(left: Value, operator: ir.Comparison, right: Value): t.Expression {
  const convert = operator[0] === 'u' ? unsigned : comparable;
  return b.compare(convert(left).node, COMPARISONS[operator], convert(right).node);
}
