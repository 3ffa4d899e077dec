import type * as t from '@babel/types';
import { encodeText } from '../../../../runtime/host/text.js';
import { BAD_COUNT } from '../../../../runtime/ring/built-ins/arguments.js';
import { acceptsCount, type Need } from '../../../../runtime/ring/built-ins/table.js';
import * as b from '../../../emit/builders.js';
import type { Call } from '../ast.js';
import type { BuiltInFunction } from '../built-ins.js';
import { isOnly, NUMBER } from '../types.js';
import type { Context } from './context.js';
import { afterEvaluating } from './expressions.js';
import { bufferedVariable, knownLength, readHeld } from './references.js';

/** The built-in functions that are `Math`'s when given a number. */
const MATH = new Map(Object.entries({ floor: 'floor', ceil: 'ceil', fabs: 'abs', sqrt: 'sqrt' }));

export function lowerNeed(need: Exclude<Need, 'name'>, context: Context): t.Expression {
  const { routine, receiver, owner, program } = context;
  const none = (): t.Expression => program.runtime.use('NO_OBJECT');
  switch (need) {
    case 'locals':
      return routine.kind === 'region' ? b.thisValue() : program.id(routine.locals);
    case 'globals':
      return program.id(routine.globals);
    case 'self':
      return receiver ? context.objectOf(receiver) : none();
    case 'owner':
      return owner ?? none();
    case 'file':
      return b.string(encodeText(context.file.name));
    case 'mainFile':
      return b.string(encodeText(program.analysis.top.file.name));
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
  if (context.typing.mayOverload(type)) {
    return context.effect(context.safe('overloadedLen', [value]));
  }
  const variable = bufferedVariable(args[0]);
  if (variable) {
    return context.call('heldLength', [
      readHeld(args[0], variable, context),
      context.program.runtime.use('len'),
    ]);
  }
  return knownLength(value, type);
}

export function callBuiltIn(
  node: Call,
  builtIn: BuiltInFunction,
  args: t.Expression[],
  context: Context,
): t.Expression {
  const { name, exportName, parameters, needs = [], miscount: complaint = BAD_COUNT } = builtIn;
  if (!acceptsCount(parameters, args.length)) {
    return afterEvaluating(args, context.call('complain', [b.string(name), b.string(complaint)]));
  }
  const reduced = args.length === 1 ? intrinsic(node, args, context) : undefined;
  if (reduced) return reduced;
  const call = context.call(exportName, [
    ...needs.map((need) => (need === 'name' ? b.string(name) : lowerNeed(need, context))),
    ...args,
  ]);
  if (!builtIn.isPure) context.effect(call);
  const isNarrower = !node.callee?.receiver && context.typeOf(node) !== builtIn.returns;
  return isNarrower ? context.program.narrow(call, context.typeOf(node)) : call;
}
