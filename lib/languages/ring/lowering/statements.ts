import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import { workAt } from '../../../source/progress.js';
import { steps } from '../../../structures/budget.js';
import { append, flatMap } from '../../../structures/collections.js';
import type { Expression, Give, Load, Return, See, Statement, Try } from '../ast.js';
import { bindingOf } from '../ir.js';
import { STRING } from '../types.js';
import { lowerAssignment } from './assignments.js';
import { lowerIf, lowerSwitch } from './branches.js';
import type { Context } from './context.js';
import { lowerStored, lowerValue, toStatements } from './expressions.js';
import { callHook, lowerObserved } from './hooks.js';
import { lowerJump } from './jumps.js';
import { lowerLoop } from './loops.js';
import { referenceTo } from './references.js';
import { traced } from './traces.js';

function lowerEvaluation(node: Expression, context: Context): t.Expression {
  // In a class region, a bare name does nothing where there is already a variable of that name.
  const isDeclaration =
    node.kind === 'name' && context.routine.kind === 'region' && !context.isInBraces;
  if (isDeclaration && !bindingOf(node).declares) return b.string('');
  const observed = lowerObserved(node, context);
  if (observed) return observed;
  return node.kind === 'assign' || node.kind === 'step'
    ? lowerAssignment(node, false, context)
    : lowerValue(node, context);
}

function lowerSee({ value, endsLine, calls }: See, context: Context): t.Expression {
  if (calls) return b.sequence(calls.map((call) => lowerValue(call, context)));
  return context.safe(endsLine ? 'seeLine' : 'see', [lowerValue(value, context)]);
}

function lowerGive({ target }: Give, context: Context): t.Expression {
  const setup: t.Expression[] = [];
  const reference = referenceTo(target, setup, false, context);
  return b.sequence([...setup, reference.write(context.safe('give'), STRING)]);
}

function lowerResult(node: Return, context: Context): t.Expression {
  const { value, isReference } = node;
  if (!value) return b.string('');
  if (context.program.analysis.ownership.returnsCopy(node, context.routine)) {
    return lowerStored(value, context);
  }
  const mayBeAssigned =
    context.program.analysis.survey.assignsToCalls || context.routine.name === 'operator';
  if (value.kind !== 'index' || !(isReference || mayBeAssigned)) return lowerValue(value, context);
  const item = context.call(isReference ? 'referTo' : 'returnItem', [
    lowerValue(value.base, context),
    lowerValue(value.index, context),
  ]);
  return context.program.narrow(item, context.typeOf(value));
}

function lowerReturn(node: Return, context: Context): t.Statement[] {
  const result = lowerResult(node, context);
  if (context.leave) return [...toStatements(result), ...context.leave()];
  const { kind } = context.routine;
  if (kind === 'top' || kind === 'region') return [...toStatements(result), b.returns()];
  if (result.type !== 'SequenceExpression') return [b.returns(result)];
  return [
    ...result.expressions.slice(0, -1).flatMap(toStatements),
    b.returns(result.expressions.at(-1)),
  ];
}

function lowerTry({ body, handler }: Try, context: Context): t.Statement[] {
  const attempt = lowerBlock(body, context);
  context.knownLine = undefined;
  const error = context.errorName;
  const recovery = [
    b.statement(context.safe('caught', [b.id(error)])),
    ...lowerBlock(handler, context),
  ];
  context.knownLine = undefined;
  return [b.tryCatch(attempt, b.id(error), recovery)];
}

/** The top-level code of a loaded file runs in place, and a `return` in it ends only that code. */
function lowerLoad({ body, file, routine }: Load, context: Context): t.Statement[] {
  if (routine) return [b.statement(context.effect(b.call(context.program.id(routine))))];
  const outer = { file: context.file, leave: context.leave };
  let label: string | undefined;
  Object.assign(context, {
    file,
    knownLine: undefined,
    leave: () => [b.breaks((label ??= context.names.declare('loaded')))],
  });
  const code = lowerBlock(body, context);
  const canFail =
    context.knownLine !== undefined || code.some(({ type }) => type !== 'ExpressionStatement');
  const statements = canFail ? traced(code, '', context) : code;
  // They are copied into the statements around the `load`.
  steps.spend(statements.length);
  Object.assign(context, outer, { knownLine: undefined });
  return label ? [b.labelled(label, b.block(statements))] : statements;
}

function lowerParts(node: Statement, context: Context): t.Statement[] {
  switch (node.kind) {
    case 'expression':
      return toStatements(lowerEvaluation(node.expression, context));
    case 'see':
      return toStatements(lowerSee(node, context));
    case 'give':
      return toStatements(lowerGive(node, context));
    case 'return':
      return lowerReturn(node, context);
    case 'if':
      return lowerIf(node, context);
    case 'switch':
      return lowerSwitch(node, context);
    case 'while':
    case 'do':
    case 'forTo':
    case 'forIn':
      return lowerLoop(node, context);
    case 'jump':
      return lowerJump(node, context);
    case 'try':
      return lowerTry(node, context);
    case 'load':
      return lowerLoad(node, context);
    case 'bye':
      return [b.statement(context.safe('halt', [b.number(0)]))];
    case 'import':
      return [b.statement(context.call('importPackage', [b.string(node.name)]))];
    case 'lineEnd':
      return toStatements(callHook('bracenewline', [], context) ?? b.string(''));
    default:
      return [];
  }
}

/** In braces, an error goes to `braceError` if there is one, and the next statement runs. */
function recovering(node: Statement, statements: t.Statement[], context: Context): t.Statement[] {
  const { receiver, routine, members } = context;
  if (
    !receiver ||
    receiver === routine.receiver ||
    statements.length === 0 ||
    !members.mayHaveHook('braceerror')
  ) {
    return statements;
  }
  context.knownLine = undefined;
  const value = context.safe('recover', [context.objectOf(receiver), b.id(context.errorName)]);
  const hasValue = node.kind === 'expression' && node.expression.kind !== 'assign';
  const recovery = context.inline(
    node.pos,
    () => (hasValue && callHook('braceexpreval', [value], context)) || value,
  );
  context.knownLine = undefined;
  return [b.tryCatch(statements, b.id(context.errorName), [b.statement(recovery)])];
}

function lowerStatement(node: Statement, context: Context): t.Statement[] {
  workAt(node.pos);
  const [prelude, parts] = context.temporaries.during(() =>
    context.once(node.pos, () => lowerParts(node, context)),
  );
  const statements = recovering(node, prelude.length > 0 ? append(prelude, parts) : parts, context);
  for (const statement of statements) if (statement.start === undefined) b.at(node.pos, statement);
  return statements;
}

export function lowerBlock(body: Statement[], context: Context): t.Statement[] {
  return flatMap(body, (statement) => lowerStatement(statement, context));
}
