import * as w from '../../../word/build.js';
import type * as ir from '../../../word/ir.js';
import type { DataDeclaration, Expression, Identifier, Item } from '../ast.js';
import * as messages from '../messages.js';
import { isSelector, requireConstant } from './constants.js';
import { analyzeExpression } from './expressions.js';
import { type Context, define } from './symbols.js';

export function constantFor(
  { text, pos }: Identifier,
  definition: Expression,
  value = 0,
): ir.Constant {
  return w.constant(text, pos, value, isSelector(definition) ? 'hexadecimal' : undefined);
}

export function storageOf({ size, value }: Item, context: Context): number | undefined {
  if (!size) return undefined;
  if (value) context.report.error(value.pos, messages.ARRAY_WITH_VALUE);
  const length = requireConstant(size, context);
  if (length < 0) context.report.error(size.pos, messages.NEGATIVE_SIZE);
  return length;
}

/** A local is visible only from the end of its own item. */
export function analyzeLocals(declaration: DataDeclaration, context: Context): ir.Declaration[] {
  if (declaration.kind === 'constants') {
    return declaration.items.map(({ name, value }) =>
      w.declare(define(constantFor(name, value, requireConstant(value, context)), context)),
    );
  }
  return declaration.items.map((item) => {
    const value = item.value ? analyzeExpression(item.value, context) : undefined;
    const variable = w.variable(item.name.text, item.name.pos, 'local', storageOf(item, context));
    return w.declare(define(variable, context), value);
  });
}

/** A constant, a string, or a function's name. */
export function globalValue(value: Expression, context: Context): ir.Expression {
  const isFunction =
    value.kind === 'name' && context.scope.find(value.name.text)?.kind === 'routine';
  return isFunction || value.kind === 'string'
    ? analyzeExpression(value, context)
    : w.number(requireConstant(value, context));
}
