import type * as t from '@babel/types';
import { methodKey } from '../../../../runtime/ring/object.js';
import * as b from '../../../emit/builders.js';
import type { MethodCall } from '../ast.js';
import { type ClassDefinition, lineageOf, type Receiver, receiverNamed } from '../ir.js';
import { lowerArguments, miscount } from './calls.js';
import type { Context } from './context.js';
import { callerArgument, isDefined } from './places.js';
import { lowerObject } from './references.js';

interface MethodUse {
  object: t.Expression;
  name: string;
  args: t.Expression[];
  receiver?: Receiver;
  /** The error where the object has no such method; none where it certainly has. */
  missing?: 'R3' | 'R14';
}

export function callMethod(
  { object, name, args, receiver, missing }: MethodUse,
  context: Context,
): t.Expression {
  const isInside = receiver?.isInside === true;
  if (!context.members.acceptsCall(name, args.length, isInside, receiver)) {
    const caller = isInside ? [object] : callerArgument(context);
    const checked = context.safe('callMethod', [object, b.string(name), b.array(args), ...caller]);
    if (missing !== 'R3') return context.effect(checked);
    return context.effect(
      b.conditional(
        isDefined(b.member(object, methodKey(name))),
        checked,
        context.fail(missing, name),
      ),
    );
  }
  const callee = b.member(object, methodKey(name));
  if (!missing) return context.effect(b.call(callee, args));
  const attempt: t.OptionalCallExpression = {
    type: 'OptionalCallExpression',
    callee,
    arguments: args,
    optional: true,
  };
  return context.effect(b.logical(attempt, '??', context.fail(missing, name)));
}

/** A class region sees the methods of its own class and its parents, and not those of an heir. */
export function methodOfRegion(name: string, context: Context): t.Expression {
  const owner = context.program.id(context.routine.owner as ClassDefinition);
  return b.member(b.member(owner, 'prototype'), methodKey(name));
}

export function callFromRegion(name: string, args: t.Expression[], context: Context): t.Expression {
  return context.effect(
    context.safe('invoke', [methodOfRegion(name, context), b.thisValue(), b.array(args)]),
  );
}

function lowerSuperCall({ name, args }: MethodCall, context: Context): t.Expression {
  const { owner } = context.routine;
  const values = lowerArguments(args, context);
  if (owner?.parentName === undefined) return context.fail('R17');
  const lineage = lineageOf(owner);
  const method = lineage
    .slice(1)
    .find(({ methods }) => methods.has(name))
    ?.methods.get(name);
  const isKnown = lineage.at(-1)?.parentName === undefined && !context.members.hasUnknownMethods;
  if (!method && isKnown) return context.fail('R14', name);
  if (method && method.parameters.length !== values.length) {
    return miscount(values.length, method.parameters.length, values, context);
  }
  const inherited = b.member(b.superValue(), methodKey(name));
  if (method) return context.effect(b.call(inherited, values));
  return context.effect(
    context.safe('invoke', [
      b.logical(inherited, '??', context.fail('R14', name)),
      b.thisValue(),
      b.array(values),
    ]),
  );
}

export function lowerMethodCall(node: MethodCall, context: Context): t.Expression {
  const { base, name } = node;
  const receiver = receiverNamed(base);
  if (receiver && base.kind === 'name' && base.name === 'super') {
    return lowerSuperCall(node, context);
  }
  const object = lowerObject(base, context);
  const args = lowerArguments(node.args, context);
  const exists = receiver !== undefined && context.members.hasMethod(receiver, name) === 'always';
  return callMethod({ object, name, args, receiver, missing: exists ? undefined : 'R14' }, context);
}
