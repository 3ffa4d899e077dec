// In `list = list + item`, the sum is the very list that the target holds. Ring does not copy a
// value onto itself, and a loop of such assignments would be quadratic if we did.
import type * as t from '@babel/types';
import type { Assign, Expression } from '../ast.js';
import { variableOf } from '../ir.js';
import { isOwned } from '../passes/last-uses.js';
import { endAlike } from '../walk.js';
import type { Context } from './context.js';
import { lowerStored, lowerValue, typedValue } from './expressions.js';
import type { Operand } from './operators.js';
import { itemReference, referenceTo } from './references.js';

/** The operand that a value may be: `+` gives its list, and a method may give `self`. */
function originOf(value: Expression): Expression {
  let origin = value;
  while (origin.kind === 'binary') origin = origin.left;
  while (origin.kind === 'methodCall' || origin.kind === 'braces') origin = origin.base;
  return origin;
}

/** A routine may return any place but a variable that only its caller knows. */
function mayReturnTarget({ target, value }: Assign): boolean {
  const isCall = value.kind === 'call' || value.kind === 'methodCall';
  return isCall && !(target.kind === 'name' && isOwned(variableOf(target)));
}

export function mayAssignItself(node: Assign, { program, routine }: Context): boolean {
  // An assignment in a class region may be making its target.
  if (routine.kind === 'region') return false;
  const { target, value } = node;
  const isLikely = endAlike(target, originOf(value)) || mayReturnTarget(node);
  return isLikely && !program.analysis.ownership.isFresh(value);
}

export function lowerSelfAssignment(
  { target, value }: Assign,
  setup: t.Expression[],
  context: Context,
): t.Expression {
  const type = context.typeOf(value);
  if (target.kind === 'index') {
    const key = (): Operand => typedValue(target.index, context);
    const item = itemReference(target.base, key, setup, false, context, 'copyToItem');
    return item.write(lowerValue(value, context), type);
  }
  const place = referenceTo(target, setup, false, context);
  const stored = place.peek
    ? context.safe('copyUnlessSame', [lowerValue(value, context), place.peek()])
    : lowerStored(value, context);
  return place.write(stored, type);
}
