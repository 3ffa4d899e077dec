import { foldChain } from '../../../structures/chains.js';
import * as w from '../../../word/build.js';
import { hasEffects, Steps } from '../../../word/effects.js';
import type * as ir from '../../../word/ir.js';
import type { Binary, Expression, Field } from '../ast.js';
import * as messages from '../messages.js';
import { analyzeSelector, analyzeSelectorValue, readFrom, readOf } from './fields.js';
import { type Context, type Meaning, resolve } from './symbols.js';

export function valueOf(meaning: Meaning): ir.Expression {
  return meaning.kind === 'routine' ? w.address(meaning) : meaning;
}

export function callOf(callee: ir.Expression, args: ir.Expression[]): ir.Expression {
  const isDirect = callee.kind === 'address' && callee.of.kind === 'routine';
  return isDirect ? w.call(callee.of as ir.Routine, args) : { kind: 'callValue', callee, args };
}

function binary(left: ir.Expression, { operator, right }: Binary, context: Context): ir.Expression {
  const second = analyzeExpression(right, context);
  if (operator !== '&&' && operator !== '||') return w.binary(left, operator, second);
  const bare = (operand: ir.Expression): ir.Expression =>
    operand.kind === 'unary' && operand.operator === '!!' ? operand.operand : operand;
  return w.unary('!!', w.binary(bare(left), operator, bare(second)));
}

function field(
  { kind, selector: written, object, isSelectorFirst, pos }: Field,
  context: Context,
): ir.Expression {
  const selector = analyzeSelector(written, kind, context);
  const operand = analyzeExpression(object, context);
  const steps = new Steps(pos);
  const mustGoFirst =
    !isSelectorFirst && selector.known === undefined && [operand, selector.value].some(hasEffects);
  const held = mustGoFirst ? steps.hold('object', operand) : operand;
  return steps.finish(kind === 'of' ? readOf(selector, held) : readFrom(selector, held, pos));
}

function address(operand: Expression, context: Context): ir.Expression {
  const value = analyzeExpression(operand, context);
  if (operand.kind === 'element' && value.kind === 'element') return w.addressOfElement(value);
  if (operand.kind === 'name' && value.kind !== 'constant') {
    return value.kind === 'variable' ? w.address(value) : value;
  }
  context.report.error(operand.pos, messages.NO_ADDRESS);
  return value;
}

function analyzeAll(expressions: Expression[], context: Context): ir.Expression[] {
  return expressions.map((each) => analyzeExpression(each, context));
}

export function analyzeExpression(expression: Expression, context: Context): ir.Expression {
  switch (expression.kind) {
    case 'number':
      return w.number(expression.value, w.formOf(expression.spelling));
    case 'string':
      return w.address(w.staticText('string', expression.text));
    case 'name':
      return valueOf(resolve(expression.name, context));
    case 'call':
      return callOf(
        analyzeExpression(expression.callee, context),
        analyzeAll(expression.args, context),
      );
    case 'element':
      return w.element(
        analyzeExpression(expression.base, context),
        expression.index ? analyzeExpression(expression.index, context) : undefined,
      );
    case 'address':
      return address(expression.operand, context);
    case 'unary':
      return expression.operator === '+'
        ? analyzeExpression(expression.operand, context)
        : w.unary(expression.operator, analyzeExpression(expression.operand, context));
    case 'binary':
      return foldChain(expression, analyzeExpression, binary, context);
    case 'bits':
    case 'bit':
    case 'word':
      return analyzeSelectorValue(expression, context);
    case 'of':
    case 'from':
      return field(expression, context);
  }
}
