import * as b from '../../../emit/builders.js';
import {
  calls,
  comparison,
  type Emit,
  method,
  negated,
  op,
  type Opcode,
  operator,
  TEST,
  type Traits,
} from './opcode.js';

export const SIGN: Traits = { range: [-1, 1] };

const ORDERINGS = { lt: '<', le: '<=', gt: '>', ge: '>=' } as const;

/** Reads the left operand with a method, and goes on with its value. */
function through(getter: string, emit: Emit): Emit {
  return ([left, right], site) => emit([b.method(left, getter), right], site);
}

/** The six comparisons, from a test of equality and a function that gives -1, 0 or 1. */
function relations(equal: Emit, compare: Emit): [name: string, test: Emit][] {
  const orderings = Object.entries(ORDERINGS).map(([name, symbol]): [string, Emit] => [
    name,
    (inputs, site) => b.compare(compare(inputs, site), symbol, b.number(0)),
  ]);
  return [['eq', equal], ['ne', negated(equal)], ...orderings];
}

function branches(suffix: string, operands: string, equal: Emit, compare: Emit): Opcode[] {
  return relations(equal, compare).map(([name, test]) => op(name + suffix, `${operands}, L`, test));
}

const compareToString = through('getString', calls('compareStrings'));

export const PMC_COMPARISON_OPCODES: Opcode[] = [
  op('if', 'P, L', method('getBool')),
  op('unless', 'P, L', negated(method('getBool'))),
  op('istrue', 'out I, P', method('getBool'), TEST),
  op('isfalse', 'out I, P', negated(method('getBool')), TEST),

  ...relations(calls('pmcsEqual'), calls('comparePmcs')).flatMap(([name, test]) =>
    comparison(name, 'P, P', test),
  ),
  ...branches('', 'P, I', calls('pmcEqualsInt'), calls('comparePmcToInt')),
  ...branches('', 'P, S', through('getString', calls('stringsEqual')), compareToString),
  ...Object.entries({ eq: '===', ne: '!==', ...ORDERINGS } as const).map(([name, symbol]) =>
    op(name, 'P, N, L', through('getNumber', operator(symbol))),
  ),
  ...branches('_num', 'P, P', calls('equalAsNumbers'), calls('compareAsNumbers')),
  ...branches('_str', 'P, P', calls('equalAsStrings'), calls('compareAsStrings')),

  op('cmp', 'out I, P, P', calls('comparePmcs')),
  op('cmp', 'out I, P, I', through('getInteger', calls('compareNumbers')), SIGN),
  op('cmp', 'out I, P, N', through('getNumber', calls('compareNumbers')), SIGN),
  op('cmp', 'out I, P, S', compareToString, SIGN),
  op('cmp_num', 'out I, P, P', calls('compareAsNumbers')),
  op('cmp_str', 'out I, P, P', calls('compareAsStrings')),

  op('eq_addr', 'P, P, L', operator('===')),
  op('ne_addr', 'P, P, L', operator('!==')),
  op('issame', 'out I, P, P', calls('isSamePmc'), TEST),
  op('isntsame', 'out I, P, P', negated(calls('isSamePmc')), TEST),
];
