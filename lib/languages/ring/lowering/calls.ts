import type * as t from '@babel/types';
import { methodKey } from '../../../../runtime/ring/object.js';
import * as b from '../../../emit/builders.js';
import type { Call, DynamicCall, Expression } from '../ast.js';
import type { Routine } from '../ir.js';
import { callBuiltIn, lowerNeed } from './built-in-calls.js';
import type { Context } from './context.js';
import { afterEvaluating, lowerValue } from './expressions.js';
import { callFromClass, callMethod, methodsInForce } from './method-calls.js';
import { lowerInOrder } from './operand-order.js';
import { isDefined, readName, writeName } from './places.js';

export function lowerArguments(args: Expression[], context: Context): t.Expression[] {
  return context.withoutReturn(() => lowerInOrder(args, lowerValue, context));
}

export function miscount(
  given: number,
  wanted: number,
  args: t.Expression[],
  context: Context,
): t.Expression {
  return afterEvaluating(args, context.fail(given < wanted ? 'R19' : 'R20'));
}

function callRoutine(routine: Routine, args: t.Expression[], context: Context): t.Expression {
  if (args.length !== routine.parameters.length) {
    return miscount(args.length, routine.parameters.length, args, context);
  }
  const callee = context.program.id(routine);
  return context.effect(
    routine.receiver
      ? b.method(callee, 'call', [context.program.runtime.use('NO_OBJECT'), ...args])
      : b.call(callee, args),
  );
}

function withRebinding(node: Call, call: t.Expression, context: Context): t.Expression {
  if (!node.rebinds) return call;
  const result = context.temporaries.take('result', context.typeOf(node));
  const updates = node.rebinds.map((name) => {
    const type = context.typeOf(name);
    const value = context.program.narrow(
      context.safe('takeReplacement', [readName(name, context)]),
      type,
    );
    return writeName(name, value, { type, isUpdate: true }, context);
  });
  return b.sequence([b.assign(result, call), ...updates, result]);
}

function callFunction(node: Call, args: t.Expression[], context: Context): t.Expression {
  const { routine, builtIn } = node.callee ?? {};
  if (routine) return withRebinding(node, callRoutine(routine, args, context), context);
  if (builtIn) return callBuiltIn(node, builtIn, args, context);
  return context.effect(context.safe('callFunction', [b.string(node.name), b.array(args)]));
}

/** For a name that may be a method's. Where there is no such method, it is a function's. */
function callEither(
  node: Call,
  values: t.Expression[],
  method: t.Expression,
  asMethod: (args: t.Expression[]) => t.Expression,
  context: Context,
): t.Expression {
  const setup: t.Expression[] = [];
  const args = values.map((value, index) =>
    context.pin(value, 'argument', context.typeOf(node.args[index]), setup),
  );
  return b.sequence([
    ...setup,
    b.conditional(isDefined(method), asMethod(args), callFunction(node, args, context)),
  ]);
}

export function lowerCall(node: Call, context: Context): t.Expression {
  const { name, callee: { receiver, isMethod, startsFromClass, routine, builtIn } = {} } = node;
  const values = lowerArguments(node.args, context);
  if (!receiver) return callFunction(node, values, context);

  const { members } = context;
  const object = context.objectOf(receiver);
  const asMethod = (args: t.Expression[]): t.Expression =>
    startsFromClass
      ? callFromClass(name, args, context)
      : callMethod({ object, name, args, receiver }, context);
  if (isMethod) return asMethod(values);
  if (!startsFromClass && !routine && !builtIn && !members.hasUnknownMethods) {
    return callMethod({ object, name, args: values, receiver, missing: 'R3' }, context);
  }
  const methods = startsFromClass ? methodsInForce(context) : object;
  return callEither(node, values, b.member(methods, methodKey(name)), asMethod, context);
}

export function lowerDynamicCall(
  { callee, args, isMethod }: DynamicCall,
  context: Context,
): t.Expression {
  const operands = [lowerValue(callee, context), b.array(lowerArguments(args, context))];
  const self = context.receiver || isMethod ? [lowerNeed('self', context)] : [];
  return context.effect(
    context.safe('callByName', [...operands, ...self, ...(isMethod ? [b.boolean(true)] : [])]),
  );
}
