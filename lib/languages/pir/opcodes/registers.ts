// The opcodes that move values between registers of one type.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import * as types from '../../../emit/type-builders.js';
import {
  type Emit,
  identity,
  negated,
  op,
  type Opcode,
  type RegisterType,
  rewritten,
  type Site,
  TEST,
} from './opcode.js';

export const REGISTER_TYPES = ['I', 'N', 'S', 'P'] as const;

type Runtime = Site['runtime'];

/** What a register starts with. */
export function nullOf(type: RegisterType, runtime: Runtime): t.Expression {
  if (type === 'I' || type === 'N') return b.number(0);
  return runtime.use(type === 'S' ? 'NULL_STRING' : 'NULL');
}

export function typeFor(type: RegisterType, runtime: Runtime): t.TSType {
  return type === 'N' ? types.number : runtime.type({ I: 'Int', S: 'Str', P: 'Pmc' }[type]);
}

const swapped: Emit = ([first, second]) => b.array([second, first]);

function nullTests(type: RegisterType): Opcode[] {
  const isNull: Emit = ([value], { runtime }) => b.binary(value, '===', nullOf(type, runtime));
  return [
    op('if_null', `${type}, L`, isNull),
    op('unless_null', `${type}, L`, negated(isNull)),
    op('isnull', `out I, ${type}`, isNull, TEST),
  ];
}

export const REGISTER_OPCODES: Opcode[] = [
  ...REGISTER_TYPES.flatMap((type) => [
    op('set', `out ${type}, ${type}`, identity, type === 'I' ? { integer: 'copy' } : {}),
    op('null', `out ${type}`, (_, { runtime }) => nullOf(type, runtime), { range: [0, 0] }),
    op('exchange', `inout ${type}, inout ${type}`, swapped),
    op(`clear${type.toLowerCase()}`, '', rewritten),
    op(`set${type.toLowerCase()}_ind`, `I, ${type}`, rewritten),
  ]),
  ...nullTests('S'),
  ...nullTests('P'),
  op('saveall', '', rewritten),
  op('restoreall', '', rewritten),
];

// What the rewritten ones become, once the registers of their sub are known.

function savedRegisters(registers: RegisterType[], site: Site): t.Expression {
  const entryType = types.tuple(registers.map((type) => typeFor(type, site.runtime)));
  return site.localStack('saved', entryType);
}

export function saveAll(registers: RegisterType[]): Opcode {
  return op('saveall', registers.join(', '), (inputs, site) =>
    site.runtime.call('pushLocal', [savedRegisters(registers, site), b.array(inputs)]),
  );
}

export function restoreAll(registers: RegisterType[]): Opcode {
  return op('restoreall', registers.map((type) => `out ${type}`).join(', '), (_, site) => {
    const saved = site.runtime.call('popLocal', [
      savedRegisters(registers, site),
      b.string('Regs_'),
    ]);
    return registers.length === 1 ? b.index(saved, b.number(0)) : saved;
  });
}

export function setIfNumbered(type: RegisterType, own: number): Opcode {
  return op('set', `inout ${type}, I, ${type}`, ([register, number, value]) =>
    b.conditional(b.binary(number, '===', b.number(own)), value, register),
  );
}
