// `new`, and braces.
import type * as t from '@babel/types';
import { methodKey } from '../../../../runtime/ring/object.js';
import * as b from '../../../emit/builders.js';
import type { Braces, Expression, New, Statement } from '../ast.js';
import { RETURN_IN_OPERAND } from '../messages.js';
import type { Receiver } from '../program.js';
import { OBJECT } from '../types.js';
import { callMethod, lowerArguments } from './calls.js';
import type { Context } from './context.js';
import { lowerValue, toStatements } from './expressions.js';
import { readName } from './places.js';
import { lowerStatement } from './statements.js';

/** Stores a new object in its variable, before `init` and the braces run. */
type Store = (object: t.Expression) => t.Expression;

function instantiate(
  { definition, className = '', variable }: New,
  context: Context,
): t.Expression {
  if (definition) return context.effect(b.construct(context.unit.id(definition)));
  const name = variable ? readName(variable, context) : b.string(className);
  const within = context.routine.owner?.package;
  return context.effect(
    b.construct(context.safe('findClass', within ? [name, b.string(within)] : [name])),
  );
}

function lowerNew(node: New, context: Context, store?: Store): t.Expression {
  const object = instantiate(node, context);
  if (!node.args && !store) return object;
  const self = context.newObjectVariable();
  const steps: t.Expression[] = [b.assign(self, object)];
  if (store) steps.push(store(self));
  if (node.args) {
    const receiver: Receiver = { definition: node.definition, isExact: true, isInside: false };
    const missing = context.members.hasMethod(receiver, 'init') === 'always' ? undefined : 'R3';
    steps.push(
      callMethod(
        { object: self, name: 'init', args: lowerArguments(node.args, context), receiver, missing },
        context,
      ),
    );
  }
  return b.sequence([...steps, self]);
}

/** Calls a method such as `braceStart`, if the object in braces has it. */
export function callHook(
  name: string,
  args: t.Expression[],
  context: Context,
): t.Expression | undefined {
  const { receiver, members } = context;
  if (
    !receiver ||
    !context.isInBraces ||
    !members.mayHaveHook(name) ||
    members.hasMethod(receiver, name) === 'never'
  )
    return undefined;
  const object = context.objectOf(receiver);
  if (members.hasMethod(receiver, name) === 'always')
    return callMethod({ object, name, args, receiver }, context);
  return context.effect(context.safe('callHook', [object, b.string(methodKey(name)), ...args]));
}

function lowerInBraces(statement: Statement, self: t.Expression, context: Context): t.Statement[] {
  const code = lowerStatement(statement, context);
  if (code.length === 0 || !context.members.mayHaveHook('braceerror')) return code;
  context.knownLine = undefined;
  const error = context.errorName;
  return [
    b.tryCatch(code, b.id(error), [b.statement(context.safe('recover', [self, b.id(error)]))]),
  ];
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
  const statements = [
    ...hook('bracestart'),
    ...body.flatMap((each) => lowerInBraces(each, self, context)),
    ...hook('braceend'),
  ];
  Object.assign(context, outer);
  return statements;
}

/** Braces in the middle of an expression, where no statement can stand. */
function lowerAsOperand(node: Braces, self: t.Expression, context: Context): t.Expression[] {
  const outer = { loops: context.loops, leave: context.leave };
  context.loops = [];
  context.leave = (pos) => {
    context.unit.compilation.report.error(pos, RETURN_IN_OPERAND);
    return [];
  };
  context.knownLine = undefined;
  const statements = lowerBody(node, self, context);
  Object.assign(context, outer, { knownLine: undefined, canHoist: false });
  const isFlat = statements.every((each) => each.type === 'ExpressionStatement');
  return isFlat
    ? statements.map(({ expression }) => expression)
    : [b.call(b.arrow([], statements))];
}

function lowerBraces(node: Braces, context: Context, store?: Store): t.Expression {
  const { canHoist } = context;
  const base = lowerConstruction(node.base, context, store);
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

export function lowerConstruction(node: Expression, context: Context, store?: Store): t.Expression {
  if (node.kind === 'braces') return lowerBraces(node, context, store);
  return node.kind === 'new' ? lowerNew(node, context, store) : lowerValue(node, context);
}
