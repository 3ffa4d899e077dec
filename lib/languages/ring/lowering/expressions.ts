import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import { flatMap } from '../../../structures/collections.js';
import type { Expression, ListLiteral } from '../ast.js';
import { lowerAssignment } from './assignments.js';
import { lowerCall, lowerDynamicCall } from './calls.js';
import type { Context } from './context.js';
import { lowerListInPlace } from './in-place.js';
import { lowerMethodCall } from './method-calls.js';
import { lowerBraces, lowerCascade, lowerNew } from './objects.js';
import { lowerInOrder } from './operand-order.js';
import { asValue, type Operand, operandOf } from './operators.js';
import { literal, readName } from './places.js';
import { lowerAttribute, lowerIndex } from './references.js';

/** Past this, items are passed as one array: a call takes only so many arguments. */
const MOST_ARGUMENTS = 1000;

function lowerList(node: ListLiteral, context: Context): t.Expression {
  const destination = context.destinations.get(node);
  if (destination) return lowerListInPlace(node, destination, context);
  const values = lowerInOrder(node.items, lowerStored, context);
  if (values.length <= MOST_ARGUMENTS) return context.safe('listOf', values);
  return b.construct(context.program.runtime.use('List'), [b.array(values)]);
}

export function lowerValue(node: Expression, context: Context): t.Expression {
  switch (node.kind) {
    case 'number':
    case 'string':
      return literal(node.value);
    case 'function':
      return b.string(node.routine?.name ?? '');
    case 'list':
      return lowerList(node, context);
    case 'name':
      return readName(node, context);
    case 'unary':
    case 'binary':
      return asValue(operandOf(node, context));
    case 'index':
      return lowerIndex(node, context);
    case 'attribute':
      return lowerAttribute(node, context);
    case 'call':
      return lowerCall(node, context);
    case 'methodCall':
      return lowerMethodCall(node, context);
    case 'dynamicCall':
      return lowerDynamicCall(node, context);
    case 'new':
      return lowerNew(node, context);
    case 'cascade':
      return lowerCascade(node, context);
    case 'braces':
      return lowerBraces(node, context);
    case 'assign':
    case 'step':
      return context.program.narrow(lowerAssignment(node, true, context), context.typeOf(node));
  }
}

export function typedValue(node: Expression, context: Context): Operand {
  return { code: lowerValue(node, context), type: context.typeOf(node) };
}

/** A value that is to be stored: a copy, unless nothing else holds it. */
export function lowerStored(node: Expression, context: Context): t.Expression {
  const value = lowerValue(node, context);
  return context.program.analysis.ownership.isFresh(node) ? value : context.safe('copyOf', [value]);
}

/** Evaluates an expression for its effects, with `if` in place of `?:`. */
export function toStatements(code: t.Expression): t.Statement[] {
  switch (code.type) {
    case 'TSAsExpression':
      return toStatements(code.expression);
    case 'SequenceExpression':
      return flatMap(code.expressions, toStatements);
    case 'ConditionalExpression': {
      const [consequent, alternate] = [toStatements(code.consequent), toStatements(code.alternate)];
      return consequent.length + alternate.length > 0
        ? [b.ifElse(code.test, consequent, alternate)]
        : toStatements(code.test);
    }
    case 'Identifier':
    case 'ThisExpression':
    case 'NumericLiteral':
    case 'StringLiteral':
      return [];
    default:
      return [b.statement(code)];
  }
}

/** A call that must fail does so only after the effects of its arguments. */
export function afterEvaluating(args: t.Expression[], failure: t.Expression): t.Expression {
  const effects = args
    .filter((arg) => toStatements(arg).length > 0)
    .map((arg) => (arg.type === 'CallExpression' ? arg : b.unary('void', arg)));
  return b.sequence([...effects, failure]);
}
