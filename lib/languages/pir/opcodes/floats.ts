// The opcodes on N registers.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import { isNotZero, isZero, RELATIONS } from './integers.js';
import {
  calls,
  comparison,
  type Emit,
  op,
  type Opcode,
  operator,
  type Traits,
  withInPlace,
} from './opcode.js';

type Formula = (x: t.Expression) => t.Expression;

const math = (name: string, ...args: t.Expression[]): t.Expression =>
  b.method(b.id('Math'), name, args);
const inverse: Formula = (x) => b.binary(b.number(1), '/', x);
const complement: Formula = (x) => b.binary(b.number(1), '-', x);

const SAME_IN_JAVASCRIPT = [
  'sqrt',
  'exp',
  'log2',
  'log10',
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
  'sinh',
  'cosh',
  'tanh',
];

const FORMULAS: [name: string, formula: Formula][] = [
  ...SAME_IN_JAVASCRIPT.map((name): [string, Formula] => [name, (x) => math(name, x)]),
  ['ln', (x) => math('log', x)],
  ['sec', (x) => inverse(math('cos', x))],
  ['sech', (x) => inverse(math('cosh', x))],
  ['asec', (x) => math('acos', inverse(x))],
  ['vers', (x) => complement(math('cos', x))],
  ['covers', (x) => complement(math('sin', x))],
  ['hav', (x) => b.binary(complement(math('cos', x)), '/', b.number(2))],
  ['exsec', (x) => b.binary(inverse(math('cos', x)), '-', b.number(1))],
];

const DIVIDES: Traits = { divides: true };
const floorDivide: Emit = (inputs, site) => math('floor', operator('/')(inputs, site));

const rounding = (name: string): Opcode[] => [
  ...withInPlace(name, 'out N, N', ([x]) => math(name, x)),
  op(name, 'out I, N', ([x], { runtime }) => runtime.call('intFromNum', [math(name, x)])),
];

export const FLOAT_OPCODES: Opcode[] = [
  op('set', 'out I, N', calls('intFromNum')),
  ...withInPlace('add', 'out N, N, N', operator('+')),
  ...withInPlace('sub', 'out N, N, N', operator('-')),
  ...withInPlace('mul', 'out N, N, N', operator('*')),
  ...withInPlace('div', 'out N, N, N', operator('/'), DIVIDES),
  ...withInPlace('fdiv', 'out N, N, N', floorDivide, DIVIDES),
  ...withInPlace('mod', 'out N, N, N', calls('moduloNum')),
  ...withInPlace('cmod', 'out N, N, N', calls('remainderNum')),
  ...withInPlace('pow', 'out N, N, N', calls('power')),
  ...withInPlace('neg', 'out N, N', ([x]) => b.unary('-', x)),
  ...withInPlace('abs', 'out N, N', ([x]) => math('abs', x)),
  op('inc', 'inout N', ([x]) => b.binary(x, '+', b.number(1))),
  op('dec', 'inout N', ([x]) => b.binary(x, '-', b.number(1))),
  ...rounding('floor'),
  ...rounding('ceil'),
  ...FORMULAS.map(([name, formula]) => op(name, 'out N, N', ([x]) => formula(x))),
  op('atan', 'out N, N, N', (inputs) => math('atan2', ...inputs)),
  op('fact', 'out N, I', calls('factorialNum')),
  op('gcd', 'out I, N, N', calls('commonDivisorOfNums')),

  op('if', 'N, L', isNotZero),
  op('unless', 'N, L', isZero),
  ...RELATIONS.flatMap(([name, relation]) => comparison(name, 'N, N', operator(relation))),
  op('cmp', 'out I, N, N', calls('compareNumbers'), { range: [-1, 1] }),
];
