import type * as t from '@babel/types';
import { FloatType } from '../../../../runtime/parrot/index.js';
import * as b from '../../../emit/builders.js';
import {
  calls,
  type Emit,
  method,
  op,
  type Opcode,
  type RegisterType,
  type RuntimeName,
} from './opcode.js';

const APPLIERS = { P: 'infix', I: 'infixInt', N: 'infixNum', S: 'infixStr' } as const;

function noDestination(): t.Expression {
  return b.id('undefined');
}

/** The functions that apply an operator sooner than the general way does, by right operand. */
type ShortCuts = Partial<Record<RegisterType, RuntimeName>>;

function shortCuts(verb: 'add' | 'subtract' | 'multiply' | 'divide'): ShortCuts {
  return { P: `${verb}Pmcs`, I: `${verb}PmcInt`, N: `${verb}PmcNum` };
}

/** The forms of an opcode: into a PMC that exists, into a new one, and in place. */
function infix(
  name: string,
  operator: RuntimeName,
  rightTypes: string,
  quick: ShortCuts = {},
): Opcode[] {
  return ([...rightTypes] as RegisterType[]).flatMap((type) => {
    const general: Emit = (operands, { runtime }) =>
      runtime.call(APPLIERS[type], [runtime.use(operator), ...operands]);
    const apply = quick[type] ? calls(quick[type]) : general;
    return [
      op(name, `inout P, P, ${type}`, apply),
      op(`n_${name}`, `out P, P, ${type}`, (inputs, site) =>
        apply([noDestination(), ...inputs], site),
      ),
      op(name, `P, ${type}`, ([left, right], site) => apply([left, left, right], site)),
    ];
  });
}

/** These give one of their operands, so there is nothing to do in place. */
function logical(name: string, operator: RuntimeName): Opcode[] {
  const apply: Emit = (inputs, { runtime }) =>
    runtime.call('infix', [runtime.use(operator), noDestination(), ...inputs]);
  return [op(name, 'out P, P, P', apply), op(`n_${name}`, 'out P, P, P', apply)];
}

function prefix(name: string, operator: string): Opcode[] {
  const apply: Emit = ([dest, operand]) =>
    b.method(operand, 'applyPrefix', [b.string(operator), dest]);
  return [
    op(name, 'inout P, P', apply),
    op(`n_${name}`, 'out P, P', ([operand], site) => apply([noDestination(), operand], site)),
    op(name, 'P', ([operand], site) => apply([operand, operand], site)),
  ];
}

/** The methods of Float, which also pass for opcodes. */
function floatFunction(name: string): Opcode {
  const signature = name === 'atan2' ? 'out P, P, P' : 'out P, P';
  return op(name, signature, (inputs, { runtime }) =>
    runtime.call('applyFloatMethod', [b.string(name), ...inputs]),
  );
}

export const PMC_ARITHMETIC_OPCODES: Opcode[] = [
  ...infix('add', 'Add', 'PIN', shortCuts('add')),
  ...infix('sub', 'Subtract', 'PIN', shortCuts('subtract')),
  ...infix('mul', 'Multiply', 'PIN', shortCuts('multiply')),
  ...infix('div', 'Divide', 'PIN', shortCuts('divide')),
  ...infix('fdiv', 'FloorDivide', 'PIN'),
  ...infix('mod', 'Modulus', 'PIN', { P: 'moduloPmcs', I: 'moduloPmcInt' }),
  ...infix('cmod', 'CModulus', 'PIN'),
  ...infix('pow', 'Power', 'PIN'),
  op('inc', 'P', method('increment')),
  op('dec', 'P', method('decrement')),
  ...prefix('neg', 'neg'),
  ...prefix('abs', 'absolute'),
  ...Object.keys(FloatType.methods ?? {}).map(floatFunction),

  ...infix('band', 'BitwiseAnd', 'PI'),
  ...infix('bor', 'BitwiseOr', 'PI'),
  ...infix('bxor', 'BitwiseXor', 'PI'),
  ...infix('shl', 'ShiftLeft', 'PI'),
  ...infix('shr', 'ShiftRight', 'PI'),
  ...infix('lsr', 'LogicalShiftRight', 'PI'),
  ...prefix('bnot', 'bitwise_not'),

  ...logical('and', 'LogicalAnd'),
  ...logical('or', 'LogicalOr'),
  ...logical('xor', 'LogicalXor'),
  ...prefix('not', 'logical_not'),

  ...infix('concat', 'Concatenate', 'PS', { P: 'concatenatePmcs', S: 'concatenatePmcStr' }),
  ...infix('repeat', 'Repeat', 'PI'),
  ...infix('bands', 'StringAnd', 'PS'),
  ...infix('bors', 'StringOr', 'PS'),
  ...infix('bxors', 'StringXor', 'PS'),
  ...prefix('bnots', 'bitwise_nots'),

  op('mmdvtregister', 'I, I, I, P', calls('registerOverload'), { needs: ['overloads'] }),
  op('mmdvtfind', 'out P, I, I, I', calls('registeredOverload')),
];
