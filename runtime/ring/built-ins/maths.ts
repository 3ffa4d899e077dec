import { toInt } from '../../libc/casts.js';
import { messageOf } from '../errors.js';
import { power } from '../power.js';
import { settings } from '../state.js';
import type { Value } from '../value.js';
import { complain, EXPECTS_ONE, EXPECTS_TWO, numberArgument } from './arguments.js';
import type { BuiltIn, BuiltInTable } from './table.js';

const MOST_DECIMALS = 90;

export function sin(x: Value): number {
  return Math.sin(numberArgument('sin', x));
}

export function cos(x: Value): number {
  return Math.cos(numberArgument('cos', x));
}

export function tan(x: Value): number {
  return Math.tan(numberArgument('tan', x));
}

export function asin(x: Value): number {
  return Math.asin(numberArgument('asin', x));
}

export function acos(x: Value): number {
  return Math.acos(numberArgument('acos', x));
}

export function atan(x: Value): number {
  return Math.atan(numberArgument('atan', x));
}

export function sinh(x: Value): number {
  return Math.sinh(numberArgument('sinh', x));
}

export function cosh(x: Value): number {
  return Math.cosh(numberArgument('cosh', x));
}

export function tanh(x: Value): number {
  return Math.tanh(numberArgument('tanh', x));
}

export function exp(x: Value): number {
  return Math.exp(numberArgument('exp', x));
}

export function log10(x: Value): number {
  return Math.log10(numberArgument('log10', x));
}

export function ceil(x: Value): number {
  return Math.ceil(numberArgument('ceil', x));
}

export function floor(x: Value): number {
  return Math.floor(numberArgument('floor', x));
}

export function fabs(x: Value): number {
  return Math.abs(numberArgument('fabs', x));
}

export function sqrt(x: Value): number {
  return Math.sqrt(numberArgument('sqrt', x));
}

export function atan2(y: Value, x: Value): number {
  return Math.atan2(numberArgument('atan2', y), numberArgument('atan2', x));
}

export function log(x: Value, base?: Value): number {
  if (base === undefined) return Math.log(numberArgument('log', x));
  return Math.log10(numberArgument('log', x)) / Math.log10(numberArgument('log', base));
}

export function pow(base: Value, exponent: Value): number {
  return power(numberArgument('pow', base), numberArgument('pow', exponent));
}

export function decimals(count: Value): string {
  const places = toInt(numberArgument('decimals', count));
  if (places < 0 || places > MOST_DECIMALS) complain('decimals', messageOf('R33'));
  settings().decimals = places;
  return '';
}

export function checkoverflow(flag: Value): string {
  numberArgument('checkoverflow', flag);
  return '';
}

function ofOneNumber(run: BuiltIn['run'], about: string): BuiltIn {
  return { run, takes: 'x: number', gives: 'number', about, isPure: true, miscount: EXPECTS_ONE };
}

export const MATH_FUNCTIONS: BuiltInTable = {
  sin: ofOneNumber(sin, 'The sine.'),
  cos: ofOneNumber(cos, 'The cosine.'),
  tan: ofOneNumber(tan, 'The tangent.'),
  asin: ofOneNumber(asin, 'The arc sine.'),
  acos: ofOneNumber(acos, 'The arc cosine.'),
  atan: ofOneNumber(atan, 'The arc tangent.'),
  sinh: ofOneNumber(sinh, 'The hyperbolic sine.'),
  cosh: ofOneNumber(cosh, 'The hyperbolic cosine.'),
  tanh: ofOneNumber(tanh, 'The hyperbolic tangent.'),
  exp: ofOneNumber(exp, 'The number e to the power `x`.'),
  log10: ofOneNumber(log10, 'The logarithm to base 10.'),
  ceil: ofOneNumber(ceil, 'The least integer that is not below `x`.'),
  floor: ofOneNumber(floor, 'The greatest integer that is not above `x`.'),
  fabs: ofOneNumber(fabs, 'The absolute value.'),
  sqrt: ofOneNumber(sqrt, 'The square root.'),
  atan2: {
    run: atan2,
    takes: 'y: number, x: number',
    gives: 'number',
    about: 'The angle of the point (`x`, `y`).',
    isPure: true,
    miscount: EXPECTS_TWO,
  },
  log: {
    run: log,
    takes: 'x: number, base?: number',
    gives: 'number',
    about: 'The logarithm: the natural one, unless a base is given.',
    isPure: true,
    miscount: EXPECTS_ONE,
  },
  pow: {
    run: pow,
    takes: 'base: number, exponent: number',
    gives: 'number',
    about: 'The base to the power of the exponent.',
    isPure: true,
    miscount: EXPECTS_TWO,
  },
  decimals: {
    run: decimals,
    takes: 'count: number',
    gives: 'string',
    about: 'Sets how many decimals a fraction has as text, from 0 to 90.',
  },
  checkoverflow: {
    run: checkoverflow,
    takes: 'flag: number',
    gives: 'string',
    about: 'Has no effect: arithmetic never raises R18 for operands of over 15 digits.',
    miscount: EXPECTS_ONE,
  },
};
