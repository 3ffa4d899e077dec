// Braces become statements ahead of the one that holds them. An operand that comes before them is
// evaluated ahead too, since they may change what it reads.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import type { Expression } from '../ast.js';
import { constantOf } from '../passes/typing.js';
import { mayBe, SCALAR, type Type } from '../types.js';
import { contains, nodesOfKind } from '../walk.js';
import type { Context } from './context.js';

export function hoistsBraces(node: Expression, { canHoist, routine }: Context): boolean {
  return (
    canHoist &&
    nodesOfKind(routine, 'braces').length > 0 &&
    contains([node], ({ kind }) => kind === 'braces')
  );
}

export function evaluatedAhead(code: t.Expression, type: Type, context: Context): t.Expression {
  // Ring takes a list or an object from its variable only when it is used.
  const isByName = code.type === 'Identifier' && !mayBe(type, SCALAR);
  if (isByName || !context.canHoist) return code;
  const held = context.temporaries.take('held', type);
  context.hoist([b.statement(b.assign(held, code))]);
  return held;
}

export function lowerInOrder(
  nodes: Expression[],
  lower: (node: Expression, context: Context) => t.Expression,
  context: Context,
): t.Expression[] {
  const last = nodes.findLastIndex((node, index) => index > 0 && hoistsBraces(node, context));
  return nodes.map((node, index) => {
    const code = lower(node, context);
    const mayChange = index < last && constantOf(node) === undefined;
    return mayChange ? evaluatedAhead(code, context.typeOf(node), context) : code;
  });
}
