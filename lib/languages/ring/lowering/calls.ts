import type * as t from '@babel/types';
import { BAD_COUNT } from '../../../../runtime/ring/built-ins/arguments.js';
import { acceptsCount, type Need } from '../../../../runtime/ring/built-ins/table.js';
import { encodeText } from '../../../../runtime/host/text.js';
import { methodKey } from '../../../../runtime/ring/object.js';
import * as b from '../../../emit/builders.js';
import type { Call, DynamicCall, Expression, MethodCall } from '../ast.js';
import type { BuiltInFunction } from '../built-ins.js';
import { type ClassDefinition, lineageOf, type Receiver, type Routine } from '../program.js';
import { isOnly, LIST, NUMBER, STRING } from '../types.js';
import type { Context } from './context.js';
import { lowerValue } from './expressions.js';
import { callerArgument, isDefined, readName, writeName } from './places.js';
import { bufferedVariable, lowerObject, readHeld, receiverNamed } from './references.js';

/** The built-in functions that are `Math`'s when given a number. */
const MATH = new Map(Object.entries({ floor: 'floor', ceil: 'ceil', fabs: 'abs', sqrt: 'sqrt' }));

export function lowerArguments(args: Expression[], context: Context): t.Expression[] {
  return context.withoutReturn(() => args.map((argument) => lowerValue(argument, context)));
}

function miscount(
  given: number,
  wanted: number,
  args: t.Expression[],
  context: Context,
): t.Expression {
  return b.sequence([
    ...args.filter(({ type }) => type === 'CallExpression'),
    context.fail(given < wanted ? 'R19' : 'R20'),
  ]);
}

export function callRoutine(
  routine: Routine,
  args: t.Expression[],
  context: Context,
): t.Expression {
  if (args.length !== routine.parameters.length)
    return miscount(args.length, routine.parameters.length, args, context);
  const callee = context.unit.id(routine);
  return context.effect(
    routine.receiver
      ? b.method(callee, 'call', [context.unit.runtime.use('NO_OBJECT'), ...args])
      : b.call(callee, args),
  );
}

function lowerNeed(need: Exclude<Need, 'name'>, context: Context): t.Expression {
  const { routine, receiver, owner, unit } = context;
  const none = (): t.Expression => unit.runtime.use('NO_OBJECT');
  switch (need) {
    case 'locals':
      return routine.kind === 'region' ? b.thisValue() : unit.id(routine.locals);
    case 'globals':
      return unit.id(routine.globals);
    case 'self':
      return receiver ? context.objectOf(receiver) : none();
    case 'owner':
      return owner ?? none();
    case 'file':
      return b.string(encodeText(context.file.name));
    case 'mainFile':
      return b.string(encodeText(unit.analysis.program.top.file.name));
  }
}

/** A built-in function that the types of its argument reduce to JavaScript's own. */
function intrinsic(
  { name, args }: Call,
  [value]: t.Expression[],
  context: Context,
): t.Expression | undefined {
  const type = context.typeOf(args[0]);
  const math = MATH.get(name);
  if (math && isOnly(type, NUMBER)) return b.method(b.id('Math'), math, [value]);
  // Ring does not share a list or an object that is made for the call.
  const [argument] = args;
  const isTemporary = argument.kind === 'list' || (argument.kind === 'new' && !argument.args);
  if (isTemporary && (name === 'ref' || name === 'reference')) return value;
  if (name !== 'len') return undefined;
  if (context.typing.mayOverload(type))
    return context.effect(context.safe('overloadedLen', [value]));
  const variable = bufferedVariable(args[0]);
  if (variable)
    return context.call('heldLength', [
      readHeld(args[0], variable, context),
      context.unit.runtime.use('len'),
    ]);
  if (type === LIST) return b.member(b.member(value, 'items'), 'length');
  return type === STRING ? b.member(value, 'length') : undefined;
}

function callBuiltIn(
  node: Call,
  builtIn: BuiltInFunction,
  args: t.Expression[],
  context: Context,
): t.Expression {
  const { name, exportName, parameters, needs = [], miscount: complaint = BAD_COUNT } = builtIn;
  if (!acceptsCount(parameters, args.length))
    return context.call('complain', [b.string(name), b.string(complaint)]);
  const reduced = args.length === 1 ? intrinsic(node, args, context) : undefined;
  if (reduced) return reduced;
  const call = context.call(exportName, [
    ...needs.map((need) => (need === 'name' ? b.string(name) : lowerNeed(need, context))),
    ...args,
  ]);
  if (!builtIn.isPure) context.effect(call);
  const isNarrower = !node.callee?.receiver && context.typeOf(node) !== builtIn.returns;
  return isNarrower ? context.unit.narrow(call, context.typeOf(node)) : call;
}

function withRebinding(node: Call, call: t.Expression, context: Context): t.Expression {
  if (!node.rebinds) return call;
  const result = context.temporaries.take('result', context.typeOf(node));
  const updates = node.rebinds.map((name) => {
    const type = context.typeOf(name);
    const value = context.unit.narrow(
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
  const caller = receiver?.isInside ? [object] : callerArgument(context);
  if (!context.members.acceptsCall(name, args.length, caller.length > 0, receiver)) {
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

/** A class region calls the methods of its own class, and not those that override them. */
function callFromRegion(name: string, args: t.Expression[], context: Context): t.Expression {
  const prototype = b.member(
    context.unit.id(context.routine.owner as ClassDefinition),
    'prototype',
  );
  return context.effect(
    context.safe('invoke', [b.member(prototype, methodKey(name)), b.thisValue(), b.array(args)]),
  );
}

export function lowerCall(node: Call, context: Context): t.Expression {
  const { name, callee: { receiver, isMethod, routine, builtIn } = {} } = node;
  const values = lowerArguments(node.args, context);
  if (!receiver) return callFunction(node, values, context);

  const object = context.objectOf(receiver);
  const own =
    isMethod && context.routine.kind === 'region' && receiver === context.routine.receiver;
  if (own && context.members.methodsNamed(name).length > 1)
    return callFromRegion(name, values, context);
  if (isMethod) return callMethod({ object, name, args: values, receiver }, context);
  if (!routine && !builtIn && !context.members.hasUnknownMethods) {
    return callMethod({ object, name, args: values, receiver, missing: 'R3' }, context);
  }
  const setup: t.Expression[] = [];
  const args = values.map((value, index) =>
    context.pin(value, 'argument', context.typeOf(node.args[index]), setup),
  );
  const asMethod = callMethod({ object, name, args, receiver }, context);
  return b.sequence([
    ...setup,
    b.conditional(
      isDefined(b.member(object, methodKey(name))),
      asMethod,
      callFunction(node, args, context),
    ),
  ]);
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
  if (method && method.parameters.length !== values.length)
    return miscount(values.length, method.parameters.length, values, context);
  const inherited = b.member({ type: 'Super' } as unknown as t.Expression, methodKey(name));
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
  if (receiver && base.kind === 'name' && base.name === 'super')
    return lowerSuperCall(node, context);
  const object = lowerObject(base, context);
  const args = lowerArguments(node.args, context);
  const exists = receiver !== undefined && context.members.hasMethod(receiver, name) === 'always';
  return callMethod({ object, name, args, receiver, missing: exists ? undefined : 'R14' }, context);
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
