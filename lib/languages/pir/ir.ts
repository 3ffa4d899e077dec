// What analysis makes of a program: subs as lists of instructions whose names are all resolved.
import type { Int } from '../../../runtime/parrot/numbers/int.js';
import type { Slot } from '../../../runtime/parrot/calls/signature.js';
import type { Signature } from '../../../runtime/parrot/objects/multi-dispatch.js';
import type { Charset, Encoding } from '../../../runtime/parrot/strings/str.js';
import type { Position } from '../../source/source-set.js';
import type { Opcode, RegisterType } from './opcodes/opcode.js';

/** How JavaScript holds an I: as the runtime's `Int`, or always as a number or always as a bigint. */
export type IntegerForm = 'Int' | 'number' | 'bigint';

/** A register, a local or a parameter. */
export interface Register {
  kind: 'register';
  type: RegisterType;
  name: string;
  pos: Position;
  form?: IntegerForm;
  /** A bigint that goes round a loop lives in a typed array, where it needs no allocation. */
  isInCell?: boolean;
  /** A P that holds the runtime's `Unboxed`: an Integer that has no PMC. */
  isUnboxed?: boolean;
}

export interface Label {
  kind: 'label';
  name: string;
}

export interface StringConstant {
  kind: 'string';
  /** Unicode text for the charset `unicode`, and bytes otherwise. */
  text: string;
  charset?: Charset;
  encoding?: Encoding;
}

export interface Span {
  from?: Operand;
  to?: Operand;
  at?: Operand;
}

/** An I, read in another form: `float` is an N, and `low` any number with the same low 32 bits. */
export interface View {
  kind: 'view';
  of: Operand;
  as: IntegerForm | 'float' | 'low';
}

export type Operand =
  | Register
  | StringConstant
  | View
  | { kind: 'int'; value: Int }
  | { kind: 'num'; value: number }
  /** A label as a value. */
  | { kind: 'address'; label: Label }
  | { kind: 'sub'; sub: Sub }
  /** A PMC that is made once, from a string. */
  | { kind: 'pmc'; name: string; type: number; text: StringConstant }
  /** An index follows the operand that it belongs to; any other key is a Key PMC. */
  | { kind: 'key'; parts: Operand[]; isIndex: boolean }
  | { kind: 'slice'; spans: Span[] };

/** An argument, or a value that is returned. */
export interface Passed {
  value: Operand;
  name?: Operand;
  flat?: 'array' | 'hash';
}

/** A parameter, or where a result goes. */
export interface Target extends Slot {
  register: Register;
}

export type Callee =
  /** A sub of this file, or any PMC. */
  | { kind: 'value'; value: Operand }
  | { kind: 'name'; name: string }
  | { kind: 'method'; invocant: Operand; name: Operand };

export interface Op {
  kind: 'op';
  pos: Position;
  opcode: Opcode;
  inputs: Operand[];
  outputs: Register[];
  /** Where it goes if its condition holds. */
  target?: Label;
  /** The form of its expression, if that is an I. Its register may have another. */
  gives?: IntegerForm;
}

export interface Call {
  kind: 'call';
  pos: Position;
  callee: Callee;
  /** The invocant of a method is the first. */
  args: Passed[];
  results: Target[];
  /** The results, where a `receive` after the call has taken them over. */
  receivedLater?: Target[];
  isTail?: boolean;
  /** What is invoked with the results, in place of going on. */
  continuation?: Operand;

  // The passes decide the rest.

  /** The sub whose function it calls. */
  direct?: Sub;
  /** That function gives a bare value for each of the results. */
  fillsResults?: boolean;
  /** A tail call that is returned, for the caller to make. */
  isDeferred?: boolean;
  /** In a sub that can be entered again: the label that follows, where the results are received. */
  returnsTo?: Label;
}

/** Goes to the label whose address it is given, or with none to where `bsr` last came from. */
export interface Dispatch {
  kind: 'dispatch';
  pos: Position;
  address?: Operand;
  targets: Label[];
}

export interface Receive {
  kind: 'receive';
  pos: Position;
  targets: Target[];
  /** By default, it takes the values with which a handler or a continuation was entered. */
  source?: 'results' | 'arguments';
}

export type Instruction =
  | Label
  | Op
  | Call
  | Dispatch
  | { kind: 'goto'; pos: Position; target: Label }
  | { kind: 'return'; pos: Position; values: Passed[] }
  | { kind: 'yield'; pos: Position; values: Passed[] }
  | Receive;

export type SubFlag =
  'main' | 'load' | 'init' | 'immediate' | 'postcomp' | 'anon' | 'method' | 'lex';

export interface Sub {
  name: string;
  pos: Position;
  /** The path from the root, so the language comes first. */
  namespace: string[];
  flags: Set<SubFlag>;
  multi?: Signature;
  vtable?: string;
  outer?: Sub;
  /** It is a sub of the program that is compiling this code, and only its name is known. */
  isForeign?: boolean;
  params: Target[];
  /** With no parameters a sub takes any arguments, unless it has `get_params`. */
  refusesArguments?: boolean;
  /** Its parameters only hold the arguments of its latest call, for a later `get_params`. */
  keepsArguments?: boolean;
  /** The registers that are lexical variables, by the variables' names. */
  lexicals: Map<string, Register>;
  /** Every instruction can be reached, and control does not run off the end. */
  code: Instruction[];
}

/** The subs of one file. */
export interface Unit {
  subs: Sub[];
}

/** A file that `load_bytecode` names, in each of the ways in which it does. */
export type Library = { names: string[] } & (Unit | { failure: string });

export interface Program {
  main: Unit;
  libraries: Library[];
}
