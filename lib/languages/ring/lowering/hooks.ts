// The methods, such as `braceStart`, that Ring calls on the object in braces if it has them.
import type * as t from '@babel/types';
import { methodKey } from '../../../../runtime/ring/object.js';
import * as b from '../../../emit/builders.js';
import type { Assign, Expression } from '../ast.js';
import { bindingOf, isBraced, type Receiver } from '../ir.js';
import { ANY } from '../types.js';
import { lowerAssignment } from './assignments.js';
import type { Context } from './context.js';
import { lowerValue } from './expressions.js';
import { callMethod } from './method-calls.js';
import { attributeIn, isDefined } from './places.js';

function hookedReceiver(name: string, context: Context): Receiver | undefined {
  const { receiver, members, isInBraces } = context;
  if (!receiver || !isInBraces || !members.mayHaveHook(name)) return undefined;
  return members.hasMethod(receiver, name) === 'never' ? undefined : receiver;
}

function callOn(
  receiver: Receiver,
  name: string,
  args: t.Expression[],
  context: Context,
): t.Expression {
  const object = context.objectOf(receiver);
  if (context.members.hasMethod(receiver, name) === 'always') {
    return callMethod({ object, name, args, receiver }, context);
  }
  return context.effect(context.safe('callHook', [object, b.string(methodKey(name)), ...args]));
}

export function callHook(
  name: string,
  args: t.Expression[],
  context: Context,
): t.Expression | undefined {
  const receiver = hookedReceiver(name, context);
  return receiver && callOn(receiver, name, args, context);
}

/** Only an assignment to an attribute leaves a value. After any other, the hook gets its object. */
function lowerObservedAssignment(node: Assign, self: t.Expression, context: Context): t.Expression {
  const { target } = node;
  if (target.kind === 'attribute') return lowerAssignment(node, true, context);
  const place = target.kind === 'name' && bindingOf(target).places.find(isBraced);
  if (!place) return b.sequence([lowerAssignment(node, false, context), self]);
  if (bindingOf(target).places.length === 1) return lowerAssignment(node, true, context);
  const setup: t.Expression[] = [];
  const value = context.pin(lowerAssignment(node, true, context), 'held', ANY, setup);
  const isAttribute = isDefined(attributeIn(context.objectOf(place.receiver), target.name));
  return b.sequence([...setup, b.conditional(isAttribute, value, self)]);
}

/** Hands the value of a statement to `braceExprEval`. Nothing where there is no such method. */
export function lowerObserved(node: Expression, context: Context): t.Expression | undefined {
  const receiver = hookedReceiver('braceexpreval', context);
  if (!receiver) return undefined;
  const value =
    node.kind === 'assign'
      ? lowerObservedAssignment(node, context.objectOf(receiver), context)
      : lowerValue(node, context);
  return callOn(receiver, 'braceexpreval', [value], context);
}
