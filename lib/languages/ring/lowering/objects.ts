// `new`, and braces.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import { steps } from '../../../structures/budget.js';
import type { Braces, Cascade, New } from '../ast.js';
import type { Receiver } from '../ir.js';
import { OBJECT } from '../types.js';
import { lowerArguments } from './calls.js';
import type { Context } from './context.js';
import { lowerValue, toStatements } from './expressions.js';
import { callHook } from './hooks.js';
import { callMethod } from './method-calls.js';
import { readName } from './places.js';
import { lowerBlock } from './statements.js';

function lowerClassOf(
  { definition, className = '', variable }: New,
  context: Context,
): t.Expression {
  if (definition) return context.program.id(definition);
  const name = variable ? readName(variable, context) : b.string(className);
  const within = context.routine.package;
  return context.safe('findClass', within ? [name, b.string(within)] : [name]);
}

function instantiate(node: New, self: t.Identifier, context: Context): t.Expression[] {
  const ringClass = lowerClassOf(node, context);
  const destination = context.destinations.get(node);
  if (destination && node.definition?.announcesItself) {
    const announce = b.arrow([b.id(self.name)], destination(self));
    return [b.assign(self, context.effect(b.construct(ringClass, [announce])))];
  }
  const creation = b.assign(self, context.effect(b.construct(ringClass)));
  return destination ? [creation, destination(self)] : [creation];
}

function callInit({ definition, args }: New, self: t.Expression, context: Context): t.Expression {
  const receiver: Receiver = { definition, isExact: true, isInside: false };
  const missing = context.members.hasMethod(receiver, 'init') === 'always' ? undefined : 'R3';
  return callMethod(
    { object: self, name: 'init', args: lowerArguments(args ?? [], context), receiver, missing },
    context,
  );
}

export function lowerNew(node: New, context: Context): t.Expression {
  if (!node.args && !context.destinations.has(node)) {
    return context.effect(b.construct(lowerClassOf(node, context)));
  }
  const self = context.holders.get(node) ?? context.newObjectVariable();
  const creation = instantiate(node, self, context);
  if (!node.args) return b.sequence([...creation, self]);
  return b.sequence([...creation, callInit(node, self, context), self]);
}

export function lowerCascade({ creation, chain }: Cascade, context: Context): t.Expression {
  const self = context.newObjectVariable();
  context.holders.set(creation, self);
  const effects = lowerValue(chain, context);
  return effects.type === 'Identifier' ? self : b.sequence([effects, self]);
}

function lowerBody(
  { pos, body, receiver }: Braces,
  self: t.Expression,
  context: Context,
): t.Statement[] {
  const outer = { receiver: context.receiver, isInBraces: context.isInBraces };
  context.receivers.set(receiver as Receiver, self);
  Object.assign(context, { receiver, isInBraces: true });
  const hook = (name: string): t.Statement[] => {
    const [prelude, call] = context.once(pos, () => callHook(name, [], context));
    return call ? [...prelude, b.statement(call)] : [];
  };
  const statements = [...hook('bracestart'), ...lowerBlock(body, context), ...hook('braceend')];
  // They are copied into the statements around the braces.
  steps.spend(statements.length * 2);
  Object.assign(context, outer);
  return statements;
}

/** Braces in the middle of an expression, where no statement can stand. */
function lowerAsOperand(node: Braces, self: t.Expression, context: Context): t.Expression[] {
  const { loops } = context;
  Object.assign(context, { loops: [], knownLine: undefined });
  const statements = context.withoutReturn(() => lowerBody(node, self, context));
  Object.assign(context, { loops, knownLine: undefined, canHoist: false });
  const isFlat = statements.every((each) => each.type === 'ExpressionStatement');
  return isFlat
    ? statements.map(({ expression }) => expression)
    : [b.call(b.arrow([], statements))];
}

export function lowerBraces(node: Braces, context: Context): t.Expression {
  const { canHoist } = context;
  const base = lowerValue(node.base, context);
  const self = context.newObjectVariable();
  const opening = b.assign(
    self,
    context.typeOf(node.base) === OBJECT ? base : context.call('openBraces', [base]),
  );
  if (!canHoist) return b.sequence([opening, ...lowerAsOperand(node, self, context), self]);
  context.hoist(toStatements(opening));
  context.hoist(lowerBody(node, self, context));
  context.canHoist = true;
  return self;
}
