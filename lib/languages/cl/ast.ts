import type { Identifier, If, Located } from '../../word/ast.js';

export type { Identifier };

export interface Binary extends Located {
  kind: 'binary';
  operator: '+' | '-' | '*' | '/' | '%' | '&&' | '||' | '==' | '!=' | '<' | '<=' | '>' | '>=';
  left: Expression;
  right: Expression;
}

/** `selector OF object` or `object.selector`; `selector FROM object` or `object->selector`. */
export interface Field extends Located {
  kind: 'of' | 'from';
  selector: Expression;
  object: Expression;
  isSelectorFirst: boolean;
}

export type Selector = Located &
  (
    | { kind: 'bits'; first: Expression; last: Expression }
    | { kind: 'bit' | 'word'; index: Expression }
  );

export type Expression =
  | Binary
  | Field
  | Selector
  | (Located &
      (
        | { kind: 'number'; value: number; spelling?: string }
        | { kind: 'string'; text: string }
        | { kind: 'name'; name: Identifier }
        | { kind: 'call'; callee: Expression; args: Expression[] }
        /** With no index, `*base`. */
        | { kind: 'element'; base: Expression; index: Expression | null }
        | { kind: 'address'; operand: Expression }
        | { kind: 'unary'; operator: '-' | '+' | '!'; operand: Expression }
      ));

export interface Item {
  name: Identifier;
  size: Expression | null;
  value: Expression | null;
}

export type DataDeclaration = Located &
  (
    | { kind: 'variables'; items: Item[] }
    | { kind: 'constants'; items: { name: Identifier; value: Expression }[] }
  );

export type OperandBase =
  /** `[name]`, or `[R2+1]`. */
  | { kind: 'bracket'; name: Identifier; offset: number | null }
  | { kind: 'word'; name: Identifier }
  | { kind: 'number'; value: number };

export type Operand = Located &
  (
    | { kind: 'operand'; hasStar: boolean; base: OperandBase; offset: number }
    | { kind: 'service'; name: Identifier }
  );

export interface Instruction extends Located {
  kind: 'instruction';
  mnemonic: Identifier;
  operands: Operand[];
}

export interface Assembly extends Located {
  kind: 'assembly';
  lines: (Instruction | (Located & { kind: 'label'; name: Identifier }))[];
}

export interface For extends Located {
  kind: 'for';
  counter: Identifier;
  start: Expression;
  direction: 'to' | 'downto';
  limit: Expression;
  body: Statement;
}

export type Statement =
  | If<Expression, Statement>
  | DataDeclaration
  | Assembly
  | For
  | (Located &
      (
        | { kind: 'block'; body: Statement[] }
        | { kind: 'while'; test: Expression; body: Statement }
        | { kind: 'break' | 'continue' | 'exit' }
        | { kind: 'return'; value: Expression | null }
        | { kind: 'outn' | 'outch' | 'outs' | 'evaluate'; value: Expression }
        | { kind: 'assign'; target: Expression; value: Expression }
      ));

export type Declaration =
  | DataDeclaration
  | (Located &
      (
        | { kind: 'function'; name: Identifier; parameters: Identifier[]; body: Statement }
        | { kind: 'main'; body: Statement }
      ));

export interface Program extends Located {
  declarations: Declaration[];
}
