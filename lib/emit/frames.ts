// V8 gives each variable of a function a slot on the stack, which has room for about 120,000. One
// that a closure mentions goes on the heap, so a function with very many gets such closures.
import type * as t from '@babel/types';
import { flatMap } from '../structures/collections.js';
import * as b from './builders.js';
import { lineComments } from './comments.js';

const MOST_ON_THE_STACK = 20_000;

type Declaration = t.VariableDeclaration | t.FunctionDeclaration | t.ClassDeclaration;

/** A pattern declares only a few names, which are left out. */
function namesDeclaredBy(node: t.Statement): t.Identifier[] {
  if (node.type === 'VariableDeclaration') {
    return node.declarations.map(({ id }) => id).filter((id) => id.type === 'Identifier');
  }
  const isDefinition = node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration';
  return isDefinition && node.id ? [node.id] : [];
}

/** The statements among which a declaration's names are in scope. */
function statementsIn(parent: t.Node): t.Statement[] {
  return parent.type === 'SwitchCase' ? parent.consequent : (parent as t.BlockStatement).body;
}

function keepOnTheHeap(names: t.Identifier[]): t.Statement {
  const closure = b.arrow([], b.array(names.map(({ name }) => b.id(name))));
  const leadingComments = lineComments('Keeps these off the stack, which has no room for them.');
  return { ...b.statement(b.unary('void', closure)), leadingComments };
}

interface Frame {
  size: number;
  /** The blocks and cases that declare something. */
  scopes: t.Node[];
}

export class Frames {
  private readonly byFunction = new Map<t.Node, Frame>();

  /** The declarations of one parent must come together. */
  note(node: Declaration, parent: t.Node, owner: t.Node): void {
    if (parent.type === 'ForStatement') return;
    let frame = this.byFunction.get(owner);
    if (!frame) this.byFunction.set(owner, (frame = { size: 0, scopes: [parent] }));
    frame.size += node.type === 'VariableDeclaration' ? node.declarations.length : 1;
    if (frame.scopes.at(-1) !== parent) frame.scopes.push(parent);
  }

  fitOnTheStack(): void {
    for (const { size, scopes } of this.byFunction.values()) {
      if (size <= MOST_ON_THE_STACK) continue;
      for (const statements of scopes.map(statementsIn)) {
        statements.unshift(keepOnTheHeap(flatMap(statements, namesDeclaredBy)));
      }
    }
  }
}
