// The syntax that the word languages have in common.
import type { Position } from '../source/source-set.js';

export interface Located {
  pos: Position;
}

export interface Identifier extends Located {
  text: string;
}

/** A whole chain of `else if`. */
export interface If<Expression, Statement> extends Located {
  kind: 'if';
  branches: (Located & { test: Expression; body: Statement })[];
  otherwise: Statement | null;
}
