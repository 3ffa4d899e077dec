import * as w from '../../../word/build.js';
import { foldBinary } from '../../../word/fold.js';
import type * as ir from '../../../word/ir.js';
import type { Expression } from '../ast.js';
import * as messages from '../messages.js';
import { type Context, resolve } from './symbols.js';

export const MACHINE: ir.Machine = { addressing: 'byte', truth: -1 };

/** The value of a cvalue; the grammar allows only the forms below. */
export function constantValue(expression: Expression, context: Context): number {
  if (expression.kind === 'number') return expression.value;
  if (expression.kind === 'unary') return -constantValue(expression.operand, context) | 0;
  if (expression.kind === 'binary') {
    const [left, right] = [expression.left, expression.right].map((each) =>
      constantValue(each, context),
    );
    return foldBinary(left, expression.operator as ir.BinaryOperator, right, MACHINE) ?? 0;
  }
  if (expression.kind !== 'name') return 1;
  const meaning = resolve(expression, context);
  if (meaning?.kind === 'constant' || meaning?.kind === 'number') return meaning.value;
  if (meaning) {
    context.compilation.report.error(
      expression.pos,
      messages.misused(expression, meaning, 'constant'),
    );
  }
  return 1;
}

/** A cvalue as an operand: a named constant keeps its name. */
export function constantOperand(expression: Expression, context: Context): ir.Expression {
  const value = constantValue(expression, context);
  const meaning = expression.kind === 'name' ? resolve(expression, context) : undefined;
  return meaning?.kind === 'constant' ? meaning : w.number(value);
}
