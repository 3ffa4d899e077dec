import { outsideLoop } from '../../../source/messages.js';
import { workAt } from '../../../source/progress.js';
import { flatMap } from '../../../structures/collections.js';
import * as w from '../../../word/build.js';
import { hasEffects } from '../../../word/effects.js';
import type * as ir from '../../../word/ir.js';
import { analyzeAssembly } from '../assembly/analyze.js';
import type { Expression, For, Statement } from '../ast.js';
import * as messages from '../messages.js';
import { analyzeAssignment } from './assignments.js';
import { analyzeLocals } from './data.js';
import { analyzeExpression } from './expressions.js';
import { type Context, resolveVariable } from './symbols.js';

/** The statements of a block, a function, a branch or a loop, in a scope of their own. */
export function analyzeBody(statement: Statement, outer: Context): ir.Statement[] {
  const context = { ...outer, scope: outer.scope.child() };
  const body = statement.kind === 'block' ? statement.body : [statement];
  return flatMap(body, (each) => {
    const analyzed = analyzeStatement(each, context);
    return Array.isArray(analyzed) ? analyzed : [analyzed];
  });
}

function analyzeFor(
  { counter: name, start, direction, limit: bound, body }: For,
  context: Context,
): ir.Loop {
  const counter = resolveVariable(name, context);
  const limit = analyzeExpression(bound, context);
  const isUpwards = direction === 'to';
  return {
    kind: 'loop',
    start: w.assign(counter, analyzeExpression(start, context)),
    // The limit runs before the counter is read, which shows only where it has effects.
    test: hasEffects(limit)
      ? w.binary(limit, isUpwards ? '>=' : '<=', counter)
      : w.binary(counter, isUpwards ? '<=' : '>=', limit),
    step: w.assign(counter, w.plus(counter, w.number(isUpwards ? 1 : -1))),
    body: analyzeBody(body, { ...context, isInLoop: true }),
  };
}

function printString(value: Expression, context: Context): ir.Expression {
  // Nothing else can reach this literal, so it needs no place in memory.
  if (value.kind === 'string') return w.intrinsic('printText', [w.text(value.text.split('\0')[0])]);
  return w.intrinsic('printString', [w.MEMORY, analyzeExpression(value, context)]);
}

function analyzeStatement(statement: Statement, context: Context): ir.Statement | ir.Statement[] {
  const { pos } = statement;
  workAt(pos);
  switch (statement.kind) {
    case 'variables':
    case 'constants':
      return analyzeLocals(statement, context);
    case 'block':
      return { kind: 'block', pos, body: analyzeBody(statement, context) };
    case 'if':
      return w.ifChain(statement, analyzeExpression, analyzeBody, context);
    case 'while': {
      const test = analyzeExpression(statement.test, context);
      return {
        kind: 'loop',
        pos,
        test,
        body: analyzeBody(statement.body, { ...context, isInLoop: true }),
      };
    }
    case 'for':
      return { pos, ...analyzeFor(statement, context) };
    case 'break':
    case 'continue':
      if (!context.isInLoop) context.report.error(pos, outsideLoop(statement.kind.toUpperCase()));
      return { kind: statement.kind, pos };
    case 'exit':
      return w.halt(pos);
    case 'return':
      return {
        kind: 'return',
        pos,
        value: statement.value ? analyzeExpression(statement.value, context) : undefined,
      };
    case 'outn':
    case 'outch': {
      const print = statement.kind === 'outn' ? 'printNumber' : 'printByte';
      return w.evaluate(pos, w.intrinsic(print, [analyzeExpression(statement.value, context)]));
    }
    case 'outs':
      return w.evaluate(pos, printString(statement.value, context));
    case 'assign':
      return w.evaluate(pos, analyzeAssignment(statement.target, statement.value, context));
    case 'evaluate':
      if (statement.value.kind !== 'call') context.report.error(pos, messages.NOT_A_STATEMENT);
      return w.evaluate(pos, analyzeExpression(statement.value, context));
    case 'assembly':
      return analyzeAssembly(statement, context);
  }
}
