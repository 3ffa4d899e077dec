// IJVM's instructions, with those of IJVMA and of the VU Amsterdam course.
import * as w from '../../../word/build.js';
import type * as ir from '../../../word/ir.js';
import { elementAt, storeElement } from '../analysis/order.js';
import type { OperandStack } from './operand-stack.js';

export interface Operands {
  byte: ir.Expression;
  constant: ir.Constant;
  variable: ir.Variable;
  label: ir.Label;
  method: ir.Routine;
}

export interface Machine {
  stack: OperandStack;
  base(): ir.Variable;
}

export interface Definition {
  operands: (keyof Operands)[];
  translate(machine: Machine, operands: Operands): void;
}

function plain(translate: Definition['translate']): Definition {
  return { operands: [], translate };
}

function pushes(operand: 'byte' | 'constant' | 'variable'): Definition {
  return { operands: [operand], translate: ({ stack }, operands) => stack.push(operands[operand]) };
}

function arithmetic(operator: ir.BinaryOperator): Definition {
  return plain(({ stack }) => {
    const [left, right] = stack.take(2);
    stack.push(w.binary(left, operator, right));
  });
}

/** With one word, the comparison is with 0. */
function jumpsIf(operator: ir.Comparison, count: number): Definition {
  return {
    operands: ['label'],
    translate({ stack }, { label }) {
      const [left, right = w.number(0)] = stack.take(count);
      stack.transfer(w.gotoIf(stack.pos, w.binary(left, operator, right), label));
    },
  };
}

function gives(name: ir.Intrinsic['name'], count: number): Definition {
  return plain(({ stack }) => stack.push(w.intrinsic(name, stack.take(count))));
}

function does(name: ir.Intrinsic['name'], count: number): Definition {
  return plain(({ stack }) => stack.evaluate(w.intrinsic(name, stack.take(count))));
}

const NOTHING = plain(() => undefined);

export const INSTRUCTIONS = new Map<string, Definition>(
  Object.entries({
    BIPUSH: pushes('byte'),
    LDC_W: pushes('constant'),
    ILOAD: pushes('variable'),
    ISTORE: {
      operands: ['variable'],
      translate: ({ stack }, { variable }) => stack.evaluate(w.assign(variable, stack.take(1)[0])),
    },
    IINC: {
      operands: ['variable', 'byte'],
      translate: ({ stack }, { variable, byte }) =>
        stack.evaluate(w.assign(variable, w.plus(variable, byte))),
    },

    DUP: plain(({ stack }) => stack.duplicate()),
    POP: plain(({ stack }) => stack.evaluate(stack.take(1)[0])),
    SWAP: plain(({ stack }) => stack.swap()),
    NOP: NOTHING,
    WIDE: NOTHING,

    IADD: arithmetic('+'),
    ISUB: arithmetic('-'),
    IAND: arithmetic('&'),
    IOR: arithmetic('|'),

    GOTO: {
      operands: ['label'],
      translate: ({ stack }, { label }) => stack.transfer(w.goto(stack.pos, label)),
    },
    IFEQ: jumpsIf('==', 1),
    IFLT: jumpsIf('<', 1),
    IF_ICMPEQ: jumpsIf('==', 2),

    INVOKEVIRTUAL: {
      operands: ['method'],
      translate({ stack }, { method }) {
        const [ignored, ...args] = stack.take(method.parameters.length + 1);
        stack.push(w.sequence([ignored, w.call(method, args)]));
      },
    },
    IRETURN: plain(({ stack }) =>
      stack.transfer({ kind: 'return', pos: stack.pos, value: stack.take(1)[0] }),
    ),

    IN: gives('readByteOrZero', 0),
    OUT: does('printByte', 1),
    HALT: plain(({ stack }) => stack.evaluate(w.intrinsic('halt', [w.number(0)]))),
    ERR: does('err', 0),

    ALLOCA: plain(({ stack, base }) =>
      stack.push(w.assign(base(), { kind: 'alloca', content: stack.take(1)[0] })),
    ),
    BASE: plain(({ stack, base }) => stack.evaluate(w.assign(base(), stack.take(1)[0]))),
    IGET: plain(({ stack, base }) => stack.push(elementAt(base(), stack.take(1)[0]))),
    IPUT: plain(({ stack, base }) => {
      const [value, index] = stack.take(2);
      stack.evaluate(storeElement(elementAt(base(), index), value, stack.pos));
    }),

    NEWARRAY: gives('newArray', 1),
    IALOAD: gives('arrayLoad', 2),
    IASTORE: does('arrayStore', 3),
    GC: NOTHING,
  } satisfies Record<string, Definition>),
);

/** Later additions of the course, which are refused by name. */
export const UNSUPPORTED = /^(?:NET[A-Z]+|TAILCALL|ANEWARRAY|AIALOAD|AIASTORE)$/;
