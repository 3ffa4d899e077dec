// The nodes that grammars/pir.peggy builds. All text is byte strings.
import type { Position } from '../../source/source-set.js';

type Node<Kind extends string, Fields = unknown> = { kind: Kind; pos: Position } & Fields;

// Operands

export type Name = Node<'name', { name: string }>;
export type Variable = Name | Node<'register', { name: string }>;

/** The text is as written, escapes and all. */
export type StringLiteral = Node<
  'string',
  { quote: '"' | "'"; text: string; charset?: string; encoding?: string }
>;

/** `.Integer` */
export type TypeName = Node<'type', { name: string }>;
export type IntegerLiteral = Node<'int', { value: bigint; isDecimal: boolean }>;
export type Value =
  Variable | StringLiteral | TypeName | IntegerLiteral | Node<'num', { value: number }>;

export type Span = Node<'span', { from?: Value; to?: Value | null }>;

/** What stands in square brackets. As an index, it follows the operand that it belongs to. */
export type Key = Node<'key', { parts: (Value | Span)[]; isSlice: boolean; isIndex?: boolean }>;
export type Operand = Value | Key;

// Calls

export type PassingFlag =
  | Node<'named', { name: StringLiteral | null }>
  | Node<'flat' | 'slurpy' | 'optional' | 'opt_flag' | 'unique_reg'>;

export interface Argument {
  pos: Position;
  value: Value;
  flags: PassingFlag[];
}

export interface Target {
  pos: Position;
  target: Variable;
  flags: PassingFlag[];
}

export type Call = Node<
  'call',
  {
    /** With an invocant, the method. */
    callee: Value;
    invocant?: Value | null;
    args: Argument[];
    results: Target[];
    isTail?: boolean;
    /** Of a long call: where to return to, and the label before its results. */
    continuation?: Value | null;
    label?: Label | null;
  }
>;

// Statements

export type Label = Node<'label', { name: string }>;
export type Op = Node<'op', { name: string; operands: Operand[] }>;

/** The forms that stand for one opcode. */
export type Sugar =
  | Node<'assign', { target: Variable; first: Value; operands: Operand[] }>
  | Node<'operation', { target: Variable; operator: string; operands: Value[] }>
  | Node<'update', { target: Variable; operator: string; value: Value }>
  | Node<'store', { target: Variable; key: Key; value: Value }>
  | Node<'if', { operator?: string; operands: Value[]; isNegated: boolean; label: Name }>;

export type Constant = Node<
  'constant',
  { type: Name | TypeName | IntegerLiteral; name: Variable; value: Value; isGlobal: boolean }
>;

export type Declaration =
  | Constant
  | Node<'local', { type: Name; names: Name[] }>
  | Node<'param', { type?: Name; target: Target }>
  | Node<'lexical', { name: StringLiteral; variable: Variable }>
  | Node<'openScope', { name: string }>
  | Node<'closeScope', { name: string }>;

export type Statement =
  | Label
  | Op
  | Sugar
  | Call
  | Declaration
  | Node<'return' | 'yield', { values: Argument[] }>
  | Node<'receive', { targets: Target[] }>;

// Files

export type SubName = Name | StringLiteral;

export type SubFlag =
  | Node<'multi', { types: (SubName | Key)[] }>
  | Node<'outer', { name: SubName }>
  | Node<'vtable', { name: StringLiteral | null }>
  | Node<'main' | 'load' | 'init' | 'immediate' | 'postcomp' | 'anon' | 'method' | 'lex'>;

export type Sub = Node<
  'sub',
  { name: SubName; flags: SubFlag[]; body: Statement[]; end: Position }
>;

/** These hold for the subs that follow. */
export type Setting =
  | Node<'namespace', { key: Key | null }>
  | Node<'language', { name: StringLiteral; library: StringLiteral }>
  | Node<'typeMap', { core: Value; user: Value }>
  | Node<'loadlib', { library: StringLiteral }>
  | Node<'pragma', { isOn: boolean }>;

/** `.pcc_sub name:` */
export type Entry = Node<'entry', { name: Name; flags: SubFlag[] }>;

/** A PASM file, or `.emit` to `.eom`. */
export type Pasm = Node<'pasm', { body: (Statement | Setting | Entry)[] }>;

export type Item = Sub | Pasm | Setting | Constant;
