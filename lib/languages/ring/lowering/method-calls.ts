import type * as t from '@babel/types';
import { methodKey } from '../../../../runtime/ring/object.js';
import * as b from '../../../emit/builders.js';
import type { MethodCall } from '../ast.js';
import {
  type ClassDefinition,
  isComplete,
  lineageOf,
  nearestMethod,
  type Receiver,
  receiverNamed,
  superReceiverOf,
} from '../ir.js';
import { OBJECT } from '../types.js';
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

function prototypeOf(definition: ClassDefinition, { program }: Context): t.Expression {
  return b.member(program.id(definition), 'prototype');
}

/** The methods of the class as which a method or a region runs. */
export function methodsInForce(context: Context): t.Expression {
  const { methodsName, routine, program } = context;
  const methods =
    methodsName === undefined
      ? prototypeOf(routine.owner as ClassDefinition, context)
      : b.id(methodsName);
  return program.narrow(methods, OBJECT);
}

/** For a method that the class certainly has. */
export function callFromClass(name: string, args: t.Expression[], context: Context): t.Expression {
  const { members, routine, program } = context;
  const methods = methodsInForce(context);
  const key = methodKey(name);
  if (!members.acceptsCall(name, args.length, true, routine.receiver)) {
    return context.effect(
      context.safe('callAmong', [methods, b.thisValue(), b.string(key), b.array(args)]),
    );
  }
  const told = program.analysis.toldMethods.has(name) ? [methods] : [];
  return context.effect(
    b.method(b.member(methods, key), 'call', [b.thisValue(), ...args, ...told]),
  );
}

/** JavaScript's own `super`, or the error, where the class shows which method is meant. */
function knownSuperCall(
  owner: ClassDefinition,
  name: string,
  args: t.Expression[],
  context: Context,
): t.Expression | undefined {
  if (owner.parentName === undefined) return context.fail('R17');
  const lineage = lineageOf(owner);
  const method = nearestMethod(lineage.slice(1), name);
  if (!method) {
    const isKnown = isComplete(lineage) && !context.members.hasUnknownMethods;
    return isKnown ? context.fail('R14', name) : undefined;
  }
  if (method.parameters.length !== args.length) {
    return miscount(args.length, method.parameters.length, args, context);
  }
  const methods = method.isToldClass ? [prototypeOf(lineage[1], context)] : [];
  return context.effect(b.method(b.superValue(), methodKey(name), [...args, ...methods]));
}

function lowerSuperCall(node: MethodCall, receiver: Receiver, context: Context): t.Expression {
  const { routine } = context;
  const args = lowerArguments(node.args, context);
  const owner = receiver === routine.receiver ? routine.owner : undefined;
  const known = owner && !routine.isToldClass && knownSuperCall(owner, node.name, args, context);
  if (known) return known;
  const object = context.objectOf(receiver);
  const methods = owner ? methodsInForce(context) : object;
  const key = b.string(methodKey(node.name));
  return context.effect(context.safe('callInherited', [methods, object, key, b.array(args)]));
}

export function lowerMethodCall(node: MethodCall, context: Context): t.Expression {
  const heir = superReceiverOf(node);
  if (heir) return lowerSuperCall(node, heir, context);
  const { base, name } = node;
  const receiver = receiverNamed(base);
  const object = lowerObject(base, context);
  const args = lowerArguments(node.args, context);
  const exists = receiver !== undefined && context.members.hasMethod(receiver, name) === 'always';
  return callMethod({ object, name, args, receiver, missing: exists ? undefined : 'R14' }, context);
}
