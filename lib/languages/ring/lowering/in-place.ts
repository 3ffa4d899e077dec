// Ring builds a list or an object inside the variable that receives it, so the code that builds it
// can already see it there. That shows only where the code names the variable, or calls what may.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import type { Assign, Expression, ListLiteral } from '../ast.js';
import { bindingOf, isBraced, receiverNamed, variablesIn } from '../ir.js';
import { LIST } from '../types.js';
import { contains, descendants, rootOf, runsCode } from '../walk.js';
import type { Context } from './context.js';
import { lowerStored, toStatements } from './expressions.js';

/** Stores a list or an object that is still empty, and that `holder` holds. */
export type Destination = (holder: t.Identifier) => t.Expression;

function isWatched(target: Expression, value: Expression): boolean {
  const root = rootOf(target);
  if (!root) return false;
  const isShared = variablesIn(bindingOf(root)).some(
    ({ isCaptured, scope }) => isCaptured || scope.isReflected,
  );
  return contains([value], (node) => {
    if (target.kind === 'attribute') {
      return (
        node.kind === 'attribute' && node.name === target.name && rootOf(node)?.name === root.name
      );
    }
    return node.kind === 'name'
      ? node.name === root.name
      : target === root && isShared && runsCode(node);
  });
}

/** Two kinds of attribute get a finished value, so the code that builds it reads their old one. */
function getsFinishedValue({ target, value, isInBraces }: Assign, { routine }: Context): boolean {
  if (target.kind === 'name') {
    return bindingOf(target).places.some(isBraced) && routine.kind !== 'method';
  }
  const isOwn = target.kind === 'attribute' && receiverNamed(target.base)?.isInside;
  if (!isOwn || value.kind !== 'list') return false;
  if (isInBraces) return true;
  // Ring's parser remembers `self.` or `this.` only until it reads another name.
  const lastName = descendants([value]).findLast(({ kind }) => kind === 'name' || kind === 'call');
  return lastName?.kind !== 'name' || !receiverNamed(lastName);
}

/** The list or `new` at the start of a value, where it matters that it is built in the target. */
export function builtInPlace(node: Assign, context: Context): Expression | undefined {
  const { target, value } = node;
  let first = value;
  while (first.kind === 'binary' || first.kind === 'braces') {
    first = first.kind === 'binary' ? first.left : first.base;
  }
  if (first.kind === 'cascade') first = first.creation;
  if (first.kind === 'new' ? first.isEnclosed : first.kind !== 'list') return undefined;
  return isWatched(target, value) && !getsFinishedValue(node, context) ? first : undefined;
}

export function lowerListInPlace(
  node: ListLiteral,
  destination: Destination,
  context: Context,
): t.Expression {
  const { canHoist } = context;
  const steps: t.Expression[] = [];
  function run(step: t.Expression): void {
    if (canHoist) context.hoist(toStatements(step));
    else steps.push(step);
    context.canHoist = canHoist;
  }
  function build({ items }: ListLiteral, store: Destination): t.Expression {
    const list = context.temporaries.take('building', LIST);
    run(b.assign(list, context.safe('listOf')));
    run(store(list));
    const append = (value: t.Expression): t.Expression => b.method(list, 'push', [value]);
    for (const item of items) {
      if (item.kind === 'list') build(item, append);
      else run(append(lowerStored(item, context)));
    }
    return list;
  }
  const list = build(node, destination);
  return b.sequence([...steps, list]);
}
