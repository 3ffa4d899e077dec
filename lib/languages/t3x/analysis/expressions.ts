import { wrongArgumentCount } from '../../../source/messages.js';
import { foldChain } from '../../../structures/chains.js';
import * as w from '../../../word/build.js';
import type * as ir from '../../../word/ir.js';
import type { Binary, Call, Expression, Operand, Reference, Subscript } from '../ast.js';
import { callBuiltIn, wrapperOf } from '../built-ins.js';
import * as messages from '../messages.js';
import { type Context, type Meaning, resolve } from './symbols.js';
import { analyzePacked, analyzeTable } from './tables.js';

/** The operators that the IR spells otherwise. */
const OPERATORS: Record<string, ir.BinaryOperator> = {
  '=': '==',
  '\\=': '!=',
  '/\\': '&&',
  '\\/': '||',
  '>>': '>>>',
  '.*': '*',
  './': 'u/',
  '.<': 'u<',
  '.>': 'u>',
  '.<=': 'u<=',
  '.>=': 'u>=',
};

function operatorOf({ operator }: Binary, { dialect }: Context): ir.BinaryOperator {
  if (operator === 'mod') return dialect === '9' ? '%' : 'u%';
  return OPERATORS[operator] ?? (operator as ir.BinaryOperator);
}

/** Reports a name that cannot be used so, and gives a stand-in with which analysis goes on. */
function misuse(
  name: Reference,
  meaning: Meaning | undefined,
  use: messages.Use,
  context: Context,
): ir.Variable {
  if (meaning) context.compilation.report.error(name.pos, messages.misused(name, meaning, use));
  return w.variable(name.name.text, name.pos, 'temporary');
}

function analyzeSubscript({ name, indexes, byte }: Subscript, context: Context): ir.Element {
  const meaning = resolve(name, context);
  let base: ir.Expression =
    meaning?.kind === 'variable' ? meaning : misuse(name, meaning, 'subscript', context);
  for (const index of indexes) base = w.element(base, analyzeExpression(index, context));
  if (!byte) return base as ir.Element;
  return { kind: 'element', width: 'byte', base, index: analyzeExpression(byte, context) };
}

export function analyzeTarget(
  target: Reference | Subscript,
  context: Context,
): ir.Variable | ir.Element {
  if (target.kind === 'subscript') return analyzeSubscript(target, context);
  const meaning = resolve(target, context);
  const isScalar = meaning?.kind === 'variable' && meaning.storage === undefined;
  return isScalar ? meaning : misuse(target, meaning, 'assign', context);
}

function analyzeAddress(operand: Operand, context: Context): ir.Expression {
  if (operand.kind === 'call') {
    context.compilation.report.error(operand.pos, messages.ADDRESS_OF_CALL);
    return w.number(0);
  }
  if (operand.kind === 'subscript') {
    const element = analyzeSubscript(operand, context);
    return w.addressOfElement(element, element.width === 'word');
  }
  const meaning = resolve(operand, context);
  if (meaning?.kind === 'variable') return w.address(meaning);
  if (meaning?.kind === 'function' && context.dialect === '0') {
    meaning.firstUse ??= operand.pos;
    return w.address(meaning.routine);
  }
  if (meaning?.kind === 'builtIn' && context.dialect === '0') {
    const wrapper = context.wrappers.get(meaning) ?? wrapperOf(meaning, operand.pos);
    context.wrappers.set(meaning, wrapper);
    return w.address(wrapper);
  }
  return misuse(operand, meaning, 'address', context);
}

function analyzeCall(
  { callee, args: operands, isIndirect, pos }: Call,
  context: Context,
): ir.Expression {
  const meaning = resolve(callee, context);
  const args = operands.map((operand) => analyzeExpression(operand, context));
  if (isIndirect && meaning?.kind === 'variable' && meaning.storage === undefined) {
    return { kind: 'callValue', callee: meaning, args };
  }
  if (meaning?.kind !== 'function' && meaning?.kind !== 'builtIn') {
    return misuse(callee, meaning, 'call', context);
  }
  if (args.length !== meaning.arity) {
    context.compilation.report.error(
      pos,
      wrongArgumentCount(callee.name.text, meaning.arity, args.length),
    );
  }
  if (meaning.kind === 'builtIn') return callBuiltIn(meaning, args);
  meaning.firstUse ??= pos;
  return w.call(meaning.routine, args);
}

function analyzeName(name: Reference, context: Context): ir.Expression {
  const meaning = resolve(name, context);
  const hasValue =
    meaning?.kind === 'variable' || meaning?.kind === 'constant' || meaning?.kind === 'number';
  return hasValue ? meaning : misuse(name, meaning, 'value', context);
}

function analyzeLink(left: ir.Expression, link: Binary, context: Context): ir.Expression {
  return w.binary(left, operatorOf(link, context), analyzeExpression(link.right, context));
}

export function analyzeExpression(expression: Expression, context: Context): ir.Expression {
  switch (expression.kind) {
    case 'number':
      return w.number(expression.value, w.formOf(expression.spelling));
    case 'string':
      return w.address(w.staticText('string', expression.text));
    case 'table':
      return analyzeTable(expression, context);
    case 'packed':
      return analyzePacked(expression.members, context);
    case 'name':
      return analyzeName(expression, context);
    case 'subscript':
      return analyzeSubscript(expression, context);
    case 'call':
      return analyzeCall(expression, context);
    case 'address':
      return analyzeAddress(expression.operand, context);
    case 'unary':
      return w.unary(
        expression.operator === '\\' ? '!' : expression.operator,
        analyzeExpression(expression.operand, context),
      );
    case 'conditional':
      return {
        kind: 'conditional',
        test: analyzeExpression(expression.test, context),
        then: analyzeExpression(expression.then, context),
        otherwise: analyzeExpression(expression.otherwise, context),
      };
    case 'binary':
      return foldChain(expression, analyzeExpression, analyzeLink, context);
  }
}
