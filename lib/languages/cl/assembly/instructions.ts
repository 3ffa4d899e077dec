import * as w from '../../../word/build.js';
import type * as ir from '../../../word/ir.js';
import type { Machine } from './machine.js';
import type { OperandReader } from './operands.js';

type Kind = keyof OperandReader;
type Operands<Kinds extends Kind[]> = {
  [Index in keyof Kinds]: ReturnType<OperandReader[Kinds[Index]]>;
};

export type Effect = ir.Expression | { kind: 'jump'; to: ir.Label; test?: ir.Expression };

export interface Definition {
  kinds: Kind[];
  translate(operands: never, machine: Machine): Effect;
}

function define<const Kinds extends Kind[]>(
  kinds: Kinds,
  translate: (operands: Operands<Kinds>, machine: Machine) => Effect,
): Definition {
  return { kinds, translate };
}

/** `r = result(r, v)`. */
function computes(
  result: (register: ir.Expression, value: ir.Expression) => ir.Expression,
): Definition {
  return define(['register', 'value'], ([register, value]) =>
    w.assign(register, result(register, value)),
  );
}

const applies = (operator: ir.BinaryOperator): Definition =>
  computes((r, v) => w.binary(r, operator, v));
const appliesReversed = (operator: ir.BinaryOperator): Definition =>
  computes((r, v) => w.binary(v, operator, r));

function adds(amount: number): Definition {
  return define(['destination'], ([place]) => w.assign(place, w.plus(place, w.number(amount))));
}

function jumpsIf(operator: ir.Comparison): Definition {
  return define(['source', 'target'], ([value, to]) => ({
    kind: 'jump',
    to,
    test: w.binary(value, operator, w.number(0)),
  }));
}

const NOTHING = define([], () => w.number(0));

export const INSTRUCTIONS = new Map<string, Definition>(
  Object.entries({
    LOAD: computes((_, value) => value),
    LOADH: computes((r, v) =>
      w.binary(w.binary(v, '<<', w.number(16)), '|', w.binary(r, '&', w.bitPattern(0xffff))),
    ),
    STORE: define(['source', 'destination'], ([value, place]) => w.assign(place, value)),

    ADD: applies('+'),
    SUB: applies('-'),
    MUL: applies('*'),
    DIV: applies('/'),
    MOD: applies('%'),
    AND: applies('&'),
    OR: applies('|'),
    XOR: applies('^'),
    RSUB: appliesReversed('-'),
    RDIV: appliesReversed('/'),
    RMOD: appliesReversed('%'),
    NEG: computes((_, value) => w.unary('-', value)),
    NOT: computes((_, value) => w.unary('~', value)),
    SHL: applies('<<'),
    SHR: applies('>>>'),
    ASR: applies('>>'),
    INC: adds(1),
    DEC: adds(-1),

    COMP: define(['source', 'value'], (pair, { comparison }) =>
      w.assign(comparison, w.intrinsic('compare', pair)),
    ),
    COMPZ: define(['value'], ([value], { comparison }) => w.assign(comparison, value)),
    JUMP: define(['target'], ([to]) => ({ kind: 'jump', to })),
    JCOND: define(['condition', 'target'], ([operator, to], { comparison }) => ({
      kind: 'jump',
      to,
      test: w.binary(comparison, operator, w.number(0)),
    })),
    JZER: jumpsIf('=='),
    JNZ: jumpsIf('!='),
    JPOS: jumpsIf('>='),
    JNEG: jumpsIf('<'),

    PUSH: define(['value'], ([value], machine) => {
      const pointer = machine.register('SP');
      return w.assign(
        pointer,
        w.intrinsic('pushWord', [w.MEMORY, machine.stackFloor, pointer, value]),
      );
    }),
    POP: define(['destination'], ([place], machine) => {
      const pointer = machine.register('SP');
      const raise = w.assign(pointer, w.plus(pointer, w.number(1)));
      return w.sequence([raise, w.assign(place, w.element(pointer, w.number(-1)))]);
    }),
    CALL: define(['value'], ([callee], machine) => {
      const list = w.intrinsic('pushedWords', [
        w.MEMORY,
        machine.register('SP'),
        machine.stackBase,
      ]);
      return w.assign(machine.register('R0'), {
        kind: 'callValue',
        callee,
        args: [{ kind: 'spread', list }],
      });
    }),

    LDCH: computes((index, string) => w.element(string, index)),
    STCH: define(['source', 'value'], ([index, string], machine) =>
      w.assign(w.element(string, index), machine.register('R0')),
    ),
    TYPE: define(['value'], (operands) => w.intrinsic('printByte', operands)),
    INCH: define(['destination'], ([place]) => w.assign(place, w.intrinsic('readByte'))),
    FAKEIT: define(['register', 'service'], ([register, service]) => {
      if (service === 'readchar') return w.assign(register, w.intrinsic('readByte'));
      if (service === 'printstr') return w.intrinsic('printString', [w.MEMORY, register]);
      return w.intrinsic(service === 'printint' ? 'printNumber' : 'printByte', [register]);
    }),

    HALT: define([], () => w.intrinsic('halt', [w.number(0)])),
    PAUSE: NOTHING,
    NOP: NOTHING,
  }),
);
