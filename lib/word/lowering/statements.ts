import type * as t from '@babel/types';
import * as b from '../../emit/builders.js';
import { workAt } from '../../source/progress.js';
import { append } from '../../structures/collections.js';
import * as w from '../build.js';
import type * as ir from '../ir.js';
import type { Context } from './context.js';
import { plainStep } from './counters.js';
import { lowerDeclaration } from './declarations.js';
import { condition, effects, word } from './expressions.js';
import { lowerJumps } from './jumps.js';
import { nameDeclared, nameValue } from './names.js';

function declares(body: ir.Statement[]): boolean {
  return body.some(({ kind }) => kind === 'declare');
}

/** A block that declares nothing loses its braces. Its code is not copied again at each level. */
export function lowerStatements(
  body: ir.Statement[],
  context: Context,
  lowered: t.Statement[] = [],
): t.Statement[] {
  for (const statement of body) {
    if (statement.kind === 'block' && !declares(statement.body)) {
      lowerStatements(statement.body, context, lowered);
    } else {
      append(lowered, lowerStatement(statement, context));
    }
  }
  return lowered;
}

export function lowerStatement(statement: ir.Statement, context: Context): t.Statement[] {
  workAt(statement.pos);
  const lowered = unplaced(statement, context);
  for (const each of lowered) b.at(each.start ?? statement.pos, each);
  return lowered;
}

function scoped(body: ir.Statement[], context: Context): t.Statement[] {
  const inner = body.length === 1 && body[0].kind === 'block' ? body[0].body : body;
  return lowerStatements(inner, { ...context, names: context.names.block() });
}

function lowerIf(
  branches: ir.Branch[],
  otherwise: ir.Statement[],
  context: Context,
): t.Statement[] {
  const arms = branches.map(({ pos, test, body }) => ({
    pos,
    test: condition(test, context),
    body: scoped(body, context),
  }));
  return b.ifChain(arms, scoped(otherwise, context));
}

function declareCounter(
  start: ir.Expression | undefined,
  context: Context,
): t.VariableDeclaration | undefined {
  if (start?.kind !== 'assign' || start.target.kind !== 'variable') return undefined;
  const { target, value } = start;
  return b.variable(b.nameAt(target.pos, nameValue(target, context.names)), word(value, context));
}

function lowerLoop(loop: ir.Loop, outer: Context): t.Statement {
  const context = { ...outer, names: outer.names.block() };
  const steps = (expression?: ir.Expression): t.Expression | undefined => {
    const list = expression ? effects(expression, context) : [];
    return list.length > 0 ? b.sequence(list) : undefined;
  };
  const start = loop.declaresCounter ? declareCounter(loop.start, context) : steps(loop.start);
  const test = condition(loop.test, context);
  const step = plainStep(loop, context) ?? steps(loop.step);
  const body = scoped(loop.body, context);
  return start || step ? b.forLoop(start, test, step, body) : b.whileLoop(test, body);
}

function evaluated(expression: ir.Expression | undefined, context: Context): t.Statement[] {
  return expression ? effects(expression, context).map(b.statement) : [];
}

function unplaced(statement: ir.Statement, context: Context): t.Statement[] {
  const { program, frame, names } = context;
  switch (statement.kind) {
    case 'evaluate':
      return evaluated(statement.expression, context);
    case 'declare':
      nameDeclared(statement.declared, names);
      return lowerDeclaration(statement, context);
    case 'block':
      return declares(statement.body)
        ? [b.block(scoped(statement.body, context))]
        : lowerStatements(statement.body, context);
    case 'if':
      return lowerIf(statement.branches, statement.otherwise, context);
    case 'loop':
      return [lowerLoop(statement, context)];
    case 'break':
      return [b.breaks()];
    case 'continue':
      return [b.continues()];
    case 'return':
      if (!frame.returnsWord) return [...evaluated(statement.value, context), b.returns()];
      return [b.returns(word(statement.value ?? w.number(0), context))];
    case 'push':
      if (statement.slot) return evaluated(w.assign(statement.slot, statement.value), context);
      return [
        b.statement(
          program.runtime.call('push', [
            frame.stack,
            word(statement.value, context),
            b.update(frame.depth, '++'),
          ]),
        ),
      ];
    case 'jumps':
      return lowerJumps(statement.body, context);
    case 'label':
    case 'goto':
      throw new Error(`a ${statement.kind} stands outside a region of jumps`);
  }
}
