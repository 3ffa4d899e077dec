import { outsideLoop } from '../../../source/messages.js';
import { workAt } from '../../../source/progress.js';
import { flatMap } from '../../../structures/collections.js';
import * as w from '../../../word/build.js';
import type * as ir from '../../../word/ir.js';
import type { Block, For, Statement } from '../ast.js';
import * as messages from '../messages.js';
import { constantOperand, constantValue } from './constants.js';
import { analyzeData } from './data.js';
import { analyzeExpression, analyzeTarget } from './expressions.js';
import type { Context } from './symbols.js';

function analyzeBlock({ declarations, body }: Block, outer: Context): ir.Statement[] {
  const context = declarations.length > 0 ? { ...outer, scope: outer.scope.child() } : outer;
  const declared: ir.Statement[] = flatMap(declarations, (each) =>
    analyzeData(each, 'local', context),
  );
  return declared.concat(body.map((statement) => analyzeStatement(statement, context)));
}

/** The statements of a function, a branch or a loop. */
export function analyzeBody(statement: Statement, context: Context): ir.Statement[] {
  return statement.kind === 'block'
    ? analyzeBlock(statement, context)
    : [analyzeStatement(statement, context)];
}

function analyzeFor(loop: For, context: Context): ir.Loop {
  const counter = analyzeTarget(loop.counter, context);
  const step = loop.step ? constantValue(loop.step, context) : 1;
  return {
    kind: 'loop',
    start: w.assign(counter, analyzeExpression(loop.start, context)),
    test: w.binary(counter, step < 0 ? '>' : '<', analyzeExpression(loop.limit, context)),
    step: w.assign(counter, w.plus(counter, w.number(step))),
    body: analyzeBody(loop.body, { ...context, isInLoop: true }),
  };
}

function analyzeStatement(statement: Statement, context: Context): ir.Statement {
  const { pos } = statement;
  workAt(pos);
  const { report } = context.compilation;
  switch (statement.kind) {
    case 'block':
      return { kind: 'block', pos, body: analyzeBlock(statement, context) };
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
    case 'leave':
    case 'loop':
      if (!context.isInLoop) report.error(pos, outsideLoop(statement.kind.toUpperCase()));
      return { kind: statement.kind === 'leave' ? 'break' : 'continue', pos };
    case 'return':
      if (!context.isInFunction) report.error(pos, messages.RETURN_OUTSIDE_FUNCTION);
      return {
        kind: 'return',
        pos,
        value: statement.value ? analyzeExpression(statement.value, context) : undefined,
      };
    case 'halt':
      return w.halt(pos, statement.status ? constantOperand(statement.status, context) : undefined);
    case 'evaluate':
      return w.evaluate(pos, analyzeExpression(statement.call, context));
    case 'assign': {
      const target = analyzeTarget(statement.target, context);
      return w.evaluate(pos, w.assign(target, analyzeExpression(statement.value, context)));
    }
  }
}
