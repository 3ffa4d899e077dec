import { outsideLoop } from '../../../source/messages.js';
import { workAt } from '../../../source/progress.js';
import { flatMap } from '../../../structures/collections.js';
import * as w from '../../../word/build.js';
import type * as ir from '../../../word/ir.js';
import { analyzeAssembly } from '../assembly/analyze.js';
import type { Statement } from '../ast.js';
import { analyzeCondition, analyzeValue } from './expressions.js';
import type { MethodSymbols } from './symbols.js';

function nestedStatements(statement: Statement): Statement[] {
  switch (statement.kind) {
    case 'block':
      return statement.body;
    case 'loop':
      return [statement.body];
    case 'if':
      return [
        ...statement.branches.map(({ body }) => body),
        ...(statement.otherwise ? [statement.otherwise] : []),
      ];
    case 'asm':
      return statement.lines.filter((line) => line.kind === 'label');
    default:
      return [];
  }
}

/** A jump reaches any label of its method, so they are all declared first. */
export function declareLabels(statements: Statement[], symbols: MethodSymbols): void {
  for (const statement of statements) {
    if (statement.kind === 'label') symbols.labels.declare(statement.name);
    else declareLabels(nestedStatements(statement), symbols);
  }
}

/** A block is no scope, so blocks within each other are one. */
function flattened(body: Statement[], statements: Statement[] = []): Statement[] {
  for (const statement of body) {
    if (statement.kind === 'block') flattened(statement.body, statements);
    else statements.push(statement);
  }
  return statements;
}

export function analyzeStatement(
  statement: Statement,
  symbols: MethodSymbols,
  isInLoop = false,
): ir.Statement[] {
  const { pos } = statement;
  workAt(pos);
  const nested = (inner: Statement): ir.Statement[] => analyzeStatement(inner, symbols, isInLoop);
  switch (statement.kind) {
    case 'block':
      return flatMap(flattened(statement.body), nested);
    case 'if':
      return [w.ifChain(statement, analyzeCondition, nested, symbols)];
    case 'loop': {
      const [start, step] = [statement.start, statement.step].map((each) =>
        each ? analyzeValue(each, symbols) : undefined,
      );
      const test = analyzeCondition(statement.test, symbols);
      return [
        {
          kind: 'loop',
          pos,
          start,
          test,
          step,
          body: analyzeStatement(statement.body, symbols, true),
        },
      ];
    }
    case 'break':
    case 'continue':
      if (!isInLoop) symbols.program.report.error(pos, outsideLoop(statement.kind));
      return [{ kind: statement.kind, pos }];
    case 'label':
    case 'goto':
      return [{ kind: statement.kind, pos, label: symbols.labels.resolve(statement.name) }];
    case 'push':
    case 'return':
      return [{ kind: statement.kind, pos, value: analyzeValue(statement.value, symbols) }];
    case 'evaluate':
      return [w.evaluate(pos, analyzeValue(statement.value, symbols))];
    case 'out':
      return [w.evaluate(pos, w.intrinsic('printByte', [analyzeValue(statement.value, symbols)]))];
    case 'print':
      return [w.evaluate(pos, w.intrinsic('printText', [w.text(statement.text)]))];
    case 'halt':
      return [w.halt(pos)];
    case 'err':
      return [w.evaluate(pos, w.intrinsic('err'))];
    case 'asm':
      return analyzeAssembly(statement.lines, symbols);
  }
}
