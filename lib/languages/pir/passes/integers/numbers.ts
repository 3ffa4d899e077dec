// The integer operations as bare JavaScript, where the operands and the result are all safe.
import type * as t from '@babel/types';
import * as b from '../../../../emit/builders.js';
import { calls, type Emit, type IntegerOperation, operator } from '../../opcodes/opcode.js';
import {
  between,
  constantIn,
  hasZero,
  INT32,
  type Interval,
  isSafe,
  isWithin,
  UINT32,
} from './intervals.js';
import { operationAt, type Site } from './webs.js';

/** Undefined where the intervals do not allow a short form. */
type Rule = (x: Interval, y: Interval, result: Interval) => Emit | undefined;

const SHIFT_COUNTS = between(0n, 31n);

const math = (name: string, value: t.Expression): t.Expression =>
  b.method(b.id('Math'), name, [value]);

/** Applies an operator to what an emitter gives. */
function then(emit: Emit, symbol: t.BinaryExpression['operator'], value: number): Emit {
  return (inputs, site) => b.binary(emit(inputs, site), symbol, b.number(value));
}

const first: Emit = ([x]) => x;
/** Adding zero turns -0 into 0. */
const withoutMinusZero = (emit: Emit, isNeeded: boolean): Emit =>
  isNeeded ? then(emit, '+', 0) : emit;

function bitwise(symbol: '&' | '|' | '^'): Rule {
  return (_x, _y, result) => {
    if (isWithin(result, INT32)) return operator(symbol);
    return isWithin(result, UINT32) ? then(operator(symbol), '>>>', 0) : undefined;
  };
}

const divide: Rule = (x, y, result) => {
  if (hasZero(y)) return undefined;
  if (isWithin(result, INT32)) return then(operator('/'), '|', 0);
  return withoutMinusZero(
    (inputs, site) => math('trunc', operator('/')(inputs, site)),
    x.min < 0n || y.min < 0n,
  );
};

const modulo: Rule = (x, y, result) => {
  if (x.min < 0n || y.min <= 0n) return undefined;
  if (isWithin(x, INT32)) return operator('%');
  // V8 would go on in floating point with what is in fact a small integer.
  return isWithin(result, INT32) ? then(calls('naturalModulo'), '|', 0) : calls('naturalModulo');
};

const shiftLeft: Rule = (_, y, result) => {
  if (isWithin(result, INT32) && isWithin(y, SHIFT_COUNTS)) return operator('<<');
  const count = constantIn(y);
  if (count !== undefined) return then(first, '*', 2 ** Number(count));
  return isWithin(result, UINT32) && isWithin(y, SHIFT_COUNTS)
    ? then(operator('<<'), '>>>', 0)
    : undefined;
};

const shiftRight: Rule = (x, y) => {
  if (isWithin(y, SHIFT_COUNTS) && isWithin(x, INT32)) return operator('>>');
  if (isWithin(y, SHIFT_COUNTS) && isWithin(x, UINT32)) return operator('>>>');
  const count = constantIn(y);
  if (count === undefined || count < 0n || count > 63n) return undefined;
  return ([value]) => math('floor', b.binary(value, '/', b.number(2 ** Number(count))));
};

const RULES: Record<IntegerOperation, Rule> = {
  copy: () => first,
  increment: () => then(first, '+', 1),
  decrement: () => then(first, '-', 1),
  negate:
    () =>
    ([x]) =>
      b.binary(b.number(0), '-', x),
  absolute:
    () =>
    ([x]) =>
      math('abs', x),
  not:
    () =>
    ([x]) =>
      b.binary(b.number(-1), '-', x),
  add: () => operator('+'),
  subtract: () => operator('-'),
  multiply: (x, y) =>
    withoutMinusZero(operator('*'), (x.min < 0n && hasZero(y)) || (y.min < 0n && hasZero(x))),
  divide,
  modulo,
  remainder: modulo,
  and: bitwise('&'),
  or: bitwise('|'),
  xor: bitwise('^'),
  shiftLeft,
  shiftRight,
  shiftRightLogical: (x, y, result) => (x.min >= 0n ? shiftRight(x, y, result) : undefined),
};

export function onNumbers(site: Site): Emit | undefined {
  const { operands, result } = site;
  const operation = operationAt(site);
  if (!operation || !isSafe(result) || !operands.every(isSafe)) return undefined;
  return RULES[operation](operands[0], operands[1], result);
}
