// What grammars/ring.peggy builds. Names are in lower case, and strings are byte strings.
// The optional fields are filled in by analysis.
import type { Position, SourceFile } from '../../source/source-set.js';
import type { Binding, Callee, ClassDefinition, Receiver, Routine } from './ir.js';
import type { Type } from './types.js';

interface Node<Kind extends string> {
  kind: Kind;
  pos: Position;
}

export interface NumberLiteral extends Node<'number'> {
  value: number;
}

export interface StringLiteral extends Node<'string'> {
  value: string;
}

export interface ListLiteral extends Node<'list'> {
  items: Expression[];
}

export interface Name extends Node<'name'> {
  name: string;
  spelling: string;
  binding?: Binding;
  /** The error where the name is nowhere, if that is not R24 with the name. */
  whenMissing?: 'R6' | 'R21' | 'R24';
  /** Nothing reads the variable's value after this, so storing it needs no copy. */
  isLastUse?: boolean;
}

export interface Unary extends Node<'unary'> {
  operator: '-' | '~' | 'not';
  operand: Expression;
}

export type Arithmetic = '-' | '*' | '/' | '%' | '**' | '&' | '|' | '^' | '<<' | '>>';
export type Ordering = '<' | '<=' | '>' | '>=';

export interface Binary extends Node<'binary'> {
  /** Kept once inference has ended, so that a long chain is typed only once. */
  type?: Type;
  operator: '+' | Arithmetic | Ordering | '=' | '!=' | 'and' | 'or' | ':';
  left: Expression;
  right: Expression;
}

export interface Index extends Node<'index'> {
  base: Expression;
  index: Expression;
}

export interface Attribute extends Node<'attribute'> {
  base: Expression;
  name: string;
}

export interface Call extends Node<'call'> {
  name: string;
  args: Expression[];
  callee?: Callee;
  /** The variables that the function may replace through its parameters. */
  rebinds?: Name[];
}

export interface MethodCall extends Node<'methodCall'> {
  base: Expression;
  name: string;
  args: Expression[];
}

/** `call f()`, or with `isMethod`, `call { f() }`. */
export interface DynamicCall extends Node<'dynamicCall'> {
  callee: Expression;
  args: Expression[];
  isMethod: boolean;
}

/** It has either the name of a class, or a variable that holds one. With `args`, it calls `init`. */
export interface New extends Node<'new'> {
  className?: string;
  variable?: Name;
  args: Expression[] | null;
  /** It comes straight after a parenthesis. */
  isEnclosed: boolean;
  definition?: ClassDefinition;
}

/** `new C().m()`. Whatever the chain gives, the value is the new object. */
export interface Cascade extends Node<'cascade'> {
  creation: New;
  /** It starts with `creation`. */
  chain: Expression;
}

export interface Braces extends Node<'braces'> {
  base: Expression;
  body: Statement[];
  receiver?: Receiver;
}

export interface AnonymousFunction extends Node<'function'> {
  parameters: Name[];
  body: Statement[];
  routine?: Routine;
}

export interface Assign extends Node<'assign'> {
  operator: '=' | '+=' | `${Arithmetic}=`;
  target: Expression;
  value: Expression;
  isInBraces?: boolean;
}

export interface Step extends Node<'step'> {
  operator: '++' | '--';
  target: Expression;
}

export type Expression =
  | NumberLiteral
  | StringLiteral
  | ListLiteral
  | Name
  | Unary
  | Binary
  | Index
  | Attribute
  | Call
  | MethodCall
  | DynamicCall
  | New
  | Cascade
  | Braces
  | AnonymousFunction
  | Assign
  | Step;

export interface ExpressionStatement extends Node<'expression'> {
  expression: Expression;
}

export interface See extends Node<'see'> {
  value: Expression;
  endsLine: boolean;
  /** What it does instead, where the program may define `ringvm_see`. */
  calls?: Call[];
}

export interface Give extends Node<'give'> {
  target: Expression;
}

export interface Branch extends Node<'branch'> {
  test: Expression;
  body: Statement[];
}

export interface If extends Node<'if'> {
  branches: Branch[];
  otherwise: Statement[];
}

export interface Switch extends Node<'switch'> {
  subject: Expression;
  branches: Branch[];
  otherwise: Statement[];
}

export interface While extends Node<'while' | 'do'> {
  test: Expression;
  body: Statement[];
}

export interface ForTo extends Node<'forTo'> {
  variable: Name;
  /** Where its `next` is. */
  end: Position;
  first: Expression;
  last: Expression;
  step: Expression | null;
  body: Statement[];
}

export interface ForIn extends Node<'forIn'> {
  variable: Name;
  subject: Expression;
  step: Expression | null;
  body: Statement[];
  /** The body assigns to the variable, and so to the item. */
  assignsItem?: boolean;
  /** The subject always has the same value, and is evaluated once. */
  isSteady?: boolean;
}

export type Loop = While | ForTo | ForIn;

export interface Try extends Node<'try'> {
  body: Statement[];
  handler: Statement[];
}

export interface Return extends Node<'return'> {
  value: Expression | null;
  /** `return & list[i]`, with which `operator` lets the caller assign to the item. */
  isReference: boolean;
}

/** `exit`, which leaves, or `loop`. */
export interface Jump extends Node<'jump'> {
  leaves: boolean;
  count: Expression | null;
}

export interface Import extends Node<'import'> {
  name: string;
}

export interface Load extends Node<'load'> {
  mode: 'once' | 'again' | 'package';
  path: string;
  /** The top-level code of the file. */
  body: Statement[];
  file?: SourceFile;
  /** For `load package`: the routine that holds that code instead, with globals of its own. */
  routine?: Routine;
}

export type Statement =
  | ExpressionStatement
  | See
  | Give
  | If
  | Switch
  | Loop
  | Try
  | Return
  | Jump
  | Import
  | Load
  | Node<'bye'>
  | Node<'lineEnd'>
  | Node<'private'>
  | Node<'nothing'>;

export interface FunctionHeader extends Node<'functionHeader'> {
  name: Name;
  parameters: Name[];
}

export interface ClassHeader extends Node<'classHeader'> {
  name: Name;
  parent: string | null;
}

export interface PackageHeader extends Node<'packageHeader'> {
  name: string;
}

/** A file is a flat list of these. */
export type Item = Statement | FunctionHeader | ClassHeader | PackageHeader;
