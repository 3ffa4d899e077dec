import type { Identifier, If, Located } from '../../word/ast.js';

export type { Identifier };

export interface Binary extends Located {
  kind: 'binary';
  operator:
    '+' | '-' | '*' | '<<' | '&' | '|' | '&&' | '||' | '==' | '!=' | '<' | '<=' | '>' | '>=';
  left: Expression;
  right: Expression;
}

export interface Element extends Located {
  kind: 'element';
  name: Identifier;
  index: Expression;
}

export type Expression =
  | Binary
  | Element
  | (Located &
      (
        | { kind: 'number'; value: number; spelling: string }
        | { kind: 'string'; text: string }
        | { kind: 'name' | 'constant'; name: Identifier }
        | { kind: 'call'; name: Identifier; args: Expression[] }
        | { kind: 'assign'; target: Expression; value: Expression }
        | { kind: 'not' | 'complement'; operand: Expression }
        | { kind: 'alloca'; size: Expression }
        | { kind: 'in' | 'pop' | 'true' | 'false' }
      ));

export interface Label extends Located {
  kind: 'label';
  name: Identifier;
}

export interface Print extends Located {
  kind: 'print';
  text: string;
}

export interface Operand extends Identifier {
  /** Where it is a number or a character. */
  value?: number;
}

export interface Instruction extends Located {
  kind: 'instruction';
  mnemonic: Identifier;
  operands: Operand[];
}

export type AssemblyLine = Label | Print | Instruction;

export type Statement =
  | If<Expression, Statement>
  | Label
  | Print
  | (Located &
      (
        | { kind: 'block'; body: Statement[] }
        | {
            kind: 'loop';
            start: Expression | null;
            test: Expression;
            step: Expression | null;
            body: Statement;
          }
        | { kind: 'out' | 'push' | 'return' | 'evaluate'; value: Expression }
        | { kind: 'break' | 'continue' | 'halt' | 'err' }
        | { kind: 'asm'; lines: AssemblyLine[] }
        | { kind: 'goto'; name: Identifier }
      ));

export interface Method {
  name: Identifier;
  parameters: Identifier[];
  /** Null for `emit` statements, which declare a variable by using it. */
  variables: Identifier[] | null;
  body: Statement[];
}

export interface Program {
  constants: { name: Identifier; value: number }[];
  main: Method;
  methods: Method[];
}
