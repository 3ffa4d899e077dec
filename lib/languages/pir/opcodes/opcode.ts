// The form of an entry in the opcode tables. The compiler's checks, the lowering and the reference
// page all read these entries, and a program links only the runtime functions that its own name.
import type * as t from '@babel/types';
import type * as Runtime from '../../../../runtime/parrot/index.js';
import * as b from '../../../emit/builders.js';
import type { RuntimeImports } from '../../../emit/runtime-imports.js';

export type RegisterType = 'I' | 'N' | 'S' | 'P';

/**
 * Besides the registers: `L` is a label to go to, `A` a label as a number, and `K` is anything in
 * square brackets, as a `KeyOperand`.
 */
export type OperandType = RegisterType | 'L' | 'A' | 'K';

export interface Parameter {
  type: OperandType;
  isRead: boolean;
  isWritten: boolean;
}

export type RuntimeName = keyof typeof Runtime;

/** The value of an operand that is a constant: an Int, a float or an ASCII string. */
export type Literal = number | bigint | string | undefined;

/** What an opcode asks of the sub or the program that uses it. */
export type Need =
  | 'frame'
  /** The frame sees what is thrown through it. */
  | 'recovery'
  | 'continuations'
  | 'self'
  | 'interpreter'
  | 'resultCounts'
  | 'wantedResults'
  | 'overloads'
  | 'compilers';

export type Base = 'current' | 'hll' | 'root';

/** What is known at the place where an opcode is used. */
export interface Site {
  runtime: RuntimeImports<typeof Runtime>;
  /** One for each input. */
  literals: Literal[];
  /** For each input that is a key of constant strings, those strings. */
  paths: (string[] | undefined)[];
  /** The NameSpace PMC of the sub. */
  namespace(): t.Expression;
  /** The NameSpace PMC at the root of the sub's language. */
  hllNamespace(): t.Expression;
  /** The `Cell` of a global in the sub's namespace, in that of its language, or in the root. */
  cell(base: Base, name: string): t.Expression;
  /** What `find_name` gives. */
  findName(name: string): t.Expression;
  /** The sub's `Frame`, which it has if the opcode needs one. */
  frame(): t.Expression;
  /** Whether the sub may start again at a handler or a continuation. */
  recovers: boolean;
  /** The innermost `LexPad` in reach, or `undefined`. */
  pad(): t.Expression;
  /** A lexical variable, where the compiler can tell which one is meant. */
  lexical(name: Literal): b.Target | undefined;
  /** An array of the sub's own, for `bsr` or `saveall`. */
  localStack(name: string, entryType: t.TSType): t.Expression;
  /** Gives a constant that each instance makes once, before any sub runs: a cache, for example. */
  hoist(name: string, value: t.Expression): t.Identifier;
}

/**
 * Builds an opcode's expression from the operands that it reads. The value is assigned to the
 * operand that it writes (an array, if there are several). With a label, it is the condition.
 */
export type Emit = (inputs: t.Expression[], site: Site) => t.Expression;

/** The least and the greatest value of an integer. */
export type Range = readonly [min: number, max: number];

export type IntegerOperation =
  | 'copy'
  | 'increment'
  | 'decrement'
  | 'negate'
  | 'absolute'
  | 'not'
  | 'add'
  | 'subtract'
  | 'multiply'
  | 'divide'
  | 'modulo'
  | 'remainder'
  | 'and'
  | 'or'
  | 'xor'
  | 'shiftLeft'
  | 'shiftRight'
  | 'shiftRightLogical';

export interface Traits {
  /** Bounds on an integer result. With safe bounds, the result must be a JavaScript number. */
  range?: Range;
  /** The result is a JavaScript boolean, of which the compiler makes 1 or 0. */
  isTest?: boolean;
  /** The expression is what it throws. */
  throws?: boolean;
  /** It throws if its second input is zero, which the compiler checks first. */
  divides?: boolean;
  /** It stands for a call of the method of its name on its first input. */
  isMethod?: boolean;
  needs?: Need[] | ((literals: Literal[]) => Need[]);
  /** The integer operation that it is, for the passes that know the values' ranges. */
  integer?: IntegerOperation;
  /** The comparison of integers that it is; with one input, against zero. */
  relation?: b.Comparison;
}

export interface Opcode extends Traits {
  name: string;
  /** As declared, such as `out I, P, K`. */
  signature: string;
  parameters: Parameter[];
  emit: Emit;
}

/** The traits of an opcode that gives a truth value, a count, or a place that may be -1. */
export const TEST: Traits = { isTest: true, range: [0, 1] };
export const COUNT: Traits = { range: [0, 2 ** 31 - 1] };
export const PLACE: Traits = { range: [-1, 2 ** 31 - 1] };

function parseParameter(text: string): Parameter {
  const [type, mode] = text.split(' ').reverse();
  return { type: type as OperandType, isRead: mode !== 'out', isWritten: mode !== undefined };
}

/** Declares one variant of an opcode. Of the variants that fit an instruction, the first wins. */
export function op(name: string, signature: string, emit: Emit, traits: Traits = {}): Opcode {
  const parameters = signature === '' ? [] : signature.split(', ').map(parseParameter);
  return { name, signature, parameters, emit, ...traits };
}

/** Passes the inputs to a function of the runtime. */
export function calls(name: RuntimeName): Emit {
  return (inputs, { runtime }) => runtime.call(name, inputs);
}

/** Calls a method of the first input with the others. */
export function method(name: string): Emit {
  return ([receiver, ...rest]) => b.method(receiver, name, rest);
}

export function operator(symbol: t.BinaryExpression['operator']): Emit {
  return ([left, right]) => b.binary(left, symbol, right);
}

export function negated(test: Emit): Emit {
  return (inputs, site) => b.not(test(inputs, site));
}

/** Throws, when it is reached, an error that names a feature such as "threads". */
export function refuses(feature: string): Emit {
  return (_, { runtime }) => runtime.call('unsupported', [b.string(feature)]);
}

/** Declares `name out X, X, Y` together with its short form, `name inout X, Y`. */
export function withInPlace(
  name: string,
  signature: string,
  emit: Emit,
  traits?: Traits,
): Opcode[] {
  const inPlace = signature.replace(/^out (\w), \w/, 'inout $1');
  return [op(name, signature, emit, traits), op(name, inPlace, emit, traits)];
}

/** Declares a comparison both as a branch (`lt`) and as a value (`islt`). */
export function comparison(name: string, operands: string, test: Emit, traits?: Traits): Opcode[] {
  return [
    op(name, `${operands}, L`, test, traits),
    op(`is${name}`, `out I, ${operands}`, test, { ...TEST, ...traits }),
  ];
}

/** The emitter of an opcode that analysis turns into other instructions. */
export const rewritten: Emit = () => {
  throw new Error('this opcode is never lowered');
};

/** Declares a method that passes for an opcode. */
export function methodOp(name: string, signature: string): Opcode {
  return op(name, signature, rewritten, { isMethod: true });
}

export const identity: Emit = ([value]) => value;

/** The emitter of an opcode that has nothing to do here. */
export const nothing: Emit = () => b.id('undefined');
