import {
  bitSelector,
  bitsSelector,
  fieldOf,
  wordSelector,
} from '../../../../runtime/word/fields.js';
import { workAt } from '../../../source/progress.js';
import { steps } from '../../../structures/budget.js';
import { foldChain } from '../../../structures/chains.js';
import { foldBinary, foldUnary } from '../../../word/fold.js';
import type * as ir from '../../../word/ir.js';
import type { Binary, Expression } from '../ast.js';
import * as messages from '../messages.js';
import { type Context, MACHINE, resolve } from './symbols.js';

/** A word; or else the part that is not constant; or NaN for an operation that has no result. */
type Outcome = number | Expression;

export function isSelector({ kind }: Expression): boolean {
  return kind === 'bits' || kind === 'bit' || kind === 'word';
}

export function liesInOneWord(selector: number): boolean {
  const length = selector >>> 24;
  return length >= 1 && (selector & 0xffffff) + length <= 32;
}

function apply(
  operands: Outcome[],
  operation: (...words: number[]) => number | undefined,
): Outcome {
  const obstacle = operands.find((each) => typeof each !== 'number' || Number.isNaN(each));
  return obstacle ?? operation(...(operands as number[])) ?? NaN;
}

function binary(left: Outcome, { operator, right }: Binary, context: Context): Outcome {
  const second = attempt(right, context);
  if (operator !== '&&' && operator !== '||') {
    return apply([left, second], (a, b) => foldBinary(a, operator, b, MACHINE));
  }
  const isDecided =
    typeof left === 'number' && typeof second === 'number' && (left === 0) === (operator === '&&');
  return apply([left, isDecided ? left : second], (_, last) => foldUnary('!!', last, MACHINE));
}

function attempt(expression: Expression, context: Context): Outcome {
  workAt(expression.pos);
  steps.spend(1);
  const operands = (...parts: Expression[]): Outcome[] =>
    parts.map((part) => attempt(part, context));
  switch (expression.kind) {
    case 'number':
      return expression.value;
    case 'name': {
      const meaning = resolve(expression.name, context);
      return meaning.kind === 'constant' ? settle(meaning, context) : expression;
    }
    case 'unary': {
      const { operator, operand } = expression;
      return apply(operands(operand), (word) =>
        operator === '+' ? word : foldUnary(operator, word, MACHINE),
      );
    }
    case 'binary':
      return foldChain(expression, attempt, binary, context);
    case 'bits':
      return apply(operands(expression.first, expression.last), bitsSelector);
    case 'bit':
    case 'word':
      return apply(
        operands(expression.index),
        expression.kind === 'bit' ? bitSelector : wordSelector,
      );
    case 'of':
      return apply(operands(expression.selector, expression.object), (selector, word) =>
        liesInOneWord(selector) ? fieldOf(selector, word) : undefined,
      );
    default:
      return expression;
  }
}

export function settle(constant: ir.Constant, context: Context): number {
  const definition = context.unsettled.get(constant);
  if (definition === 'inProgress') {
    context.report.error(constant.pos, messages.constantCycle(constant.name));
  } else if (definition) {
    context.unsettled.set(constant, 'inProgress');
    constant.value = requireConstant(definition, { ...context, scope: context.globalScope });
    context.unsettled.delete(constant);
  }
  return constant.value;
}

/** Undefined where the value is not known until the program runs. */
export function constantValue(expression: Expression, context: Context): number | undefined {
  const outcome = attempt(expression, context);
  return typeof outcome === 'number' && !Number.isNaN(outcome) ? outcome : undefined;
}

export function requireConstant(expression: Expression, context: Context): number {
  const outcome = attempt(expression, context);
  if (typeof outcome !== 'number') {
    const isUndeclared = outcome.kind === 'name' && !context.scope.find(outcome.name.text);
    if (!isUndeclared) context.report.error(outcome.pos, messages.NOT_CONSTANT);
    return 1;
  }
  if (Number.isNaN(outcome)) context.report.error(expression.pos, messages.UNDEFINED_CONSTANT);
  return outcome || 0;
}
