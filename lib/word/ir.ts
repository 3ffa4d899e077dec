// The form that every word language is translated to. Each value is a 32-bit word, and every
// operand runs from left to right.
import type * as t from '@babel/types';
import type * as Runtime from '../../runtime/word/index.js';
import type { Position } from '../source/source-set.js';

export type WordRuntime = typeof Runtime;

/** What the output has a name for. The lowering keeps the names here, as huge tables are slow. */
export interface Entity {
  valueName: t.Identifier | undefined;
  addressName: t.Identifier | undefined;
}

/** Names are byte strings, as the source spells them. */
interface Named extends Entity {
  name: string;
  pos: Position;
}

/** How a number reads best, if not in decimal. */
export type Form = 'hexadecimal' | 'character';

export interface Constant extends Named {
  kind: 'constant';
  value: number;
  form?: Form;
}

export interface Variable extends Named {
  kind: 'variable';
  /** A temporary needs no declaration: it belongs to the function that uses it. */
  scope: 'global' | 'local' | 'temporary';
  /** It starts as the address of this much storage, in the machine's unit. */
  storage: number | undefined;
  /** Only such a variable lives in memory. passes/usage.ts finds this, and the next. */
  isAddressed: boolean;
  isAssigned: boolean;
}

export interface Routine extends Named {
  kind: 'routine';
  parameters: Variable[];
  body: Statement[];
  isExported: boolean;
}

export interface Label {
  name: string;
}

/** A literal that lives in memory for the whole run. */
export type StaticData = Entity &
  ({ kind: 'string' | 'packed'; text: string } | { kind: 'table'; words: Expression[] }) & {
    /** The output has its declaration. */
    isWritten: boolean;
  };

export type Arithmetic = '+' | '-' | '*' | '/' | '%' | 'u/' | 'u%';
export type Bitwise = '&' | '|' | '^' | '<<' | '>>' | '>>>';
export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=' | 'u<' | 'u<=' | 'u>' | 'u>=';
/** These two give one of their operands, as JavaScript's do. */
export type Logical = '&&' | '||';
export type BinaryOperator = Arithmetic | Bitwise | Comparison | Logical;
/** `!!` gives the machine's own true for any word but 0. */
export type UnaryOperator = '-' | '~' | '!' | '!!';

export interface Binary {
  kind: 'binary';
  operator: BinaryOperator;
  left: Expression;
  right: Expression;
}

/** `base[index]`; in a memory of bytes, the index of a word is scaled. */
export interface Element {
  kind: 'element';
  width: 'word' | 'byte';
  base: Expression;
  index?: Expression;
}

export interface Intrinsic {
  kind: 'intrinsic';
  name: keyof WordRuntime;
  args: Expression[];
}

/** A word of the function's operand stack. */
export interface Pop {
  kind: 'pop';
  /** How many words lie above it. A later operand takes those. */
  under: number;
  /** It stays on the stack. */
  keeps?: boolean;
  /** Where the depth is known, the variable that stands for it. */
  slot?: Variable;
}

export type Expression =
  | { kind: 'number'; value: number; form?: Form }
  | Constant
  | Variable
  | Element
  /** A walk enters a table once, and not at each mention that `isRepeated`. */
  | { kind: 'address'; of: Variable | Routine | StaticData; isRepeated?: boolean }
  /** The address of the running function's arguments, which then lie in ascending words. */
  | { kind: 'arguments' }
  /** Memory until the function returns: zeroed words, or a copy of a string. */
  | { kind: 'alloca'; content: Expression }
  | { kind: 'assign'; target: Variable | Element; value: Expression }
  | { kind: 'unary'; operator: UnaryOperator; operand: Expression }
  | Binary
  | { kind: 'conditional'; test: Expression; then: Expression; otherwise: Expression }
  | { kind: 'sequence'; expressions: Expression[] }
  | { kind: 'call'; routine: Routine; args: Expression[] }
  | { kind: 'callValue'; callee: Expression; args: Expression[] }
  | Intrinsic
  | Pop
  // These three are no words, and stand only as arguments.
  | { kind: 'memory' }
  | { kind: 'text'; text: string }
  | { kind: 'spread'; list: Intrinsic };

export interface Loop {
  kind: 'loop';
  start?: Expression;
  /** `start` assigns a variable that only this loop uses, and is its declaration. */
  declaresCounter?: boolean;
  test: Expression;
  step?: Expression;
  body: Statement[];
}

export interface Branch {
  pos: Position;
  test: Expression;
  body: Statement[];
}

export interface Declaration {
  kind: 'declare';
  pos: Position;
  declared: Variable | Constant;
  value?: Expression;
}

export type Statement = { pos: Position } & (
  | { kind: 'evaluate'; expression: Expression }
  | Declaration
  | { kind: 'block'; body: Statement[] }
  | { kind: 'if'; branches: Branch[]; otherwise: Statement[] }
  | Loop
  | { kind: 'break' | 'continue' }
  | { kind: 'return'; value?: Expression }
  | { kind: 'push'; value: Expression; slot?: Variable }
  /** Code with labels and gotos, which stay inside it. It holds no declarations. */
  | { kind: 'jumps'; body: Statement[] }
  | { kind: 'label' | 'goto'; label: Label }
);

/** How the languages' machines differ. */
export interface Machine {
  addressing: 'word' | 'byte';
  /** What a comparison gives where it holds. */
  truth: 1 | -1;
  /** From one argument's address, the others can be reached. */
  contiguousArguments?: boolean;
}

export interface WordProgram {
  machine: Machine;
  /** In the order of the source. */
  declarations: (Declaration | Routine)[];
  main: Routine;
  /** What `main` calls first, and an instance calls in its place. */
  initializers: Routine[];
}
