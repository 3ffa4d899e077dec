// V8 gives each variable of a function a slot on the stack, which has room for about 120,000. One
// that a closure mentions goes on the heap, so a function with very many gets such closures.
import type * as t from '@babel/types';
import { append, flatMap } from '../structures/collections.js';
import { Multimap } from '../structures/multimap.js';
import * as b from './builders.js';
import { lineComments } from './comments.js';

const MOST_ON_THE_STACK = 20_000;

type Declaration = t.VariableDeclaration | t.FunctionDeclaration | t.ClassDeclaration;

/** A pattern declares only a few names, which are left out. */
function namesOf(node: Declaration): t.Identifier[] {
  const ids =
    node.type === 'VariableDeclaration' ? node.declarations.map(({ id }) => id) : [node.id];
  return ids.filter((id) => id?.type === 'Identifier');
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

export class Frames {
  private readonly byFunction = new Multimap<t.Node, [Declaration, parent: t.Node]>();

  note(node: Declaration, parent: t.Node, owner: t.Node): void {
    if (parent.type !== 'ForStatement') this.byFunction.add(owner, [node, parent]);
  }

  fitOnTheStack(): void {
    for (const declarations of this.byFunction.values()) {
      if (flatMap(declarations, ([node]) => namesOf(node)).length <= MOST_ON_THE_STACK) continue;
      const byParent = new Map<t.Node, t.Identifier[]>();
      for (const [node, parent] of declarations) {
        byParent.set(parent, append(byParent.get(parent) ?? [], namesOf(node)));
      }
      for (const [parent, names] of byParent) statementsIn(parent).unshift(keepOnTheHeap(names));
    }
  }
}
