// The opcodes on I registers, in their general form. ../passes/integers finds cheaper ones.
import * as b from '../../../emit/builders.js';
import {
  calls,
  comparison,
  type Emit,
  type IntegerOperation,
  op,
  type Opcode,
  type RuntimeName,
  TEST,
  withInPlace,
} from './opcode.js';

export const RELATIONS: [name: string, operator: b.Comparison][] = [
  ['eq', '==='],
  ['ne', '!=='],
  ['lt', '<'],
  ['le', '<='],
  ['gt', '>'],
  ['ge', '>='],
];

function binary(name: string, helper: RuntimeName, integer?: IntegerOperation): Opcode[] {
  return withInPlace(name, 'out I, I, I', calls(helper), { integer });
}

function unary(name: string, helper: RuntimeName, integer: IntegerOperation): Opcode[] {
  return withInPlace(name, 'out I, I', calls(helper), { integer });
}

function byOne(helper: RuntimeName): Emit {
  return ([value], { runtime }) => runtime.call(helper, [value, b.number(1)]);
}

export const isZero: Emit = ([value]) => b.binary(value, '===', b.number(0));
export const isNotZero: Emit = ([value]) => b.binary(value, '!==', b.number(0));

export const INTEGER_OPCODES: Opcode[] = [
  ...binary('add', 'add', 'add'),
  ...binary('sub', 'subtract', 'subtract'),
  ...binary('mul', 'multiply', 'multiply'),
  ...binary('div', 'divide', 'divide'),
  ...binary('fdiv', 'divide', 'divide'),
  ...binary('mod', 'modulo', 'modulo'),
  ...binary('cmod', 'remainder', 'remainder'),
  ...unary('neg', 'negate', 'negate'),
  ...unary('abs', 'absolute', 'absolute'),
  op('inc', 'inout I', byOne('add'), { integer: 'increment' }),
  op('dec', 'inout I', byOne('subtract'), { integer: 'decrement' }),
  op('gcd', 'out I, I, I', calls('greatestCommonDivisor')),
  op('gcd', 'out I, out I, out I, I, I', calls('bezout')),
  op('lcm', 'out I, I, I', calls('leastCommonMultiple')),
  op('fact', 'out I, I', calls('factorial')),

  ...binary('band', 'bitAnd', 'and'),
  ...binary('bor', 'bitOr', 'or'),
  ...binary('bxor', 'bitXor', 'xor'),
  ...unary('bnot', 'bitNot', 'not'),
  ...binary('shl', 'shiftLeft', 'shiftLeft'),
  ...binary('shr', 'shiftRight', 'shiftRight'),
  ...binary('lsr', 'shiftRightLogical', 'shiftRightLogical'),
  op('rot', 'out I, I, I, I', calls('rotate')),

  op('and', 'out I, I, I', ([left, right]) => b.logical(left, '&&', right)),
  op('or', 'out I, I, I', ([left, right]) => b.logical(left, '||', right)),
  op('xor', 'out I, I, I', calls('logicalXor')),
  ...withInPlace('not', 'out I, I', isZero, TEST),

  op('if', 'I, L', isNotZero, { relation: '!==' }),
  op('unless', 'I, L', isZero, { relation: '===' }),
  ...RELATIONS.flatMap(([name, relation]) =>
    comparison(name, 'I, I', ([left, right]) => b.compare(left, relation, right), { relation }),
  ),
  op('cmp', 'out I, I, I', calls('compareNumbers'), { range: [-1, 1] }),
];
