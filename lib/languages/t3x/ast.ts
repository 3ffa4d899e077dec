import type { Identifier, If, Located } from '../../word/ast.js';

export type Dialect = '9' | '9r4' | '0';

export type { Identifier };

/** `name`, or in T3X/0 `module.name`. */
export interface Reference extends Located {
  kind: 'name';
  module: Identifier | null;
  name: Identifier;
}

export interface Binary extends Located {
  kind: 'binary';
  operator: string;
  left: Expression;
  right: Expression;
}

export interface Call extends Located {
  kind: 'call';
  callee: Reference;
  args: Expression[];
  /** Written with CALL. */
  isIndirect: boolean;
}

/** `name[i][j]::byte`, of which any part but the name may be missing. */
export interface Subscript extends Located {
  kind: 'subscript';
  name: Reference;
  indexes: Expression[];
  byte: Expression | null;
}

export type Operand = Reference | Subscript | Call;

export interface Table extends Located {
  kind: 'table';
  members: (Expression | (Located & { kind: 'dynamic'; value: Expression }))[];
}

export type Expression =
  | Operand
  | Binary
  | Table
  | (Located &
      (
        | { kind: 'number'; value: number; spelling: string }
        | { kind: 'string'; text: string }
        | { kind: 'packed'; members: Expression[] }
        | { kind: 'unary'; operator: '-' | '~' | '\\'; operand: Expression }
        | { kind: 'address'; operand: Operand }
        | { kind: 'conditional'; test: Expression; then: Expression; otherwise: Expression }
      ));

export interface Block extends Located {
  kind: 'block';
  declarations: DataDeclaration[];
  body: Statement[];
}

export interface For extends Located {
  kind: 'for';
  counter: Reference;
  start: Expression;
  limit: Expression;
  step: Expression | null;
  body: Statement;
}

export type Statement =
  | If<Expression, Statement>
  | Block
  | For
  | (Located &
      (
        | { kind: 'while'; test: Expression; body: Statement }
        | { kind: 'leave' | 'loop' }
        | { kind: 'return'; value: Expression | null }
        | { kind: 'halt'; status: Expression | null }
        | { kind: 'evaluate'; call: Call }
        | { kind: 'assign'; target: Reference | Subscript; value: Expression }
      ));

export interface VariableItem {
  name: Identifier;
  size: { length: Expression; unit: 'word' | 'byte' } | null;
}

export type DataDeclaration = Located & { isPublic?: boolean } & (
    | { kind: 'var'; items: VariableItem[] }
    | { kind: 'const'; items: { name: Identifier; value: Expression }[] }
    | { kind: 'struct'; name: Identifier; members: Identifier[] }
  );

export interface FunctionDefinition extends Located {
  kind: 'function';
  isPublic?: boolean;
  name: Identifier;
  parameters: Identifier[];
  body: Statement;
}

export interface Module extends Located {
  kind: 'module';
  name: Identifier;
  declarations: Declaration[];
  initializer: Block | null;
}

export interface Use extends Located {
  kind: 'use';
  name: Identifier;
  alias: Identifier | null;
}

export type Declaration =
  | DataDeclaration
  | FunctionDefinition
  | Module
  | Use
  | (Located & { kind: 'decl'; items: { name: Identifier; arity: Expression }[] });

export interface Program {
  dialect: Dialect;
  declarations: Declaration[];
  main: Block;
}
