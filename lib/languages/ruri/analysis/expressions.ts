import { wrongArgumentCount } from '../../../source/messages.js';
import { foldChain } from '../../../structures/chains.js';
import * as w from '../../../word/build.js';
import type * as ir from '../../../word/ir.js';
import type { Binary, Element, Expression, Identifier } from '../ast.js';
import * as messages from '../messages.js';
import { elementAt, storeElement } from './order.js';
import type { MethodSymbols } from './symbols.js';

const isArithmetic = ({ operator }: Binary): boolean => /^(?:[-+*&|]|<<)$/.test(operator);
const isLogical = ({ operator }: Binary): boolean => operator === '&&' || operator === '||';

function arithmetic(
  left: ir.Expression,
  { operator, right }: Binary,
  symbols: MethodSymbols,
): ir.Expression {
  if (operator === '<<' && right.kind === 'number') {
    if (right.value < 0) symbols.program.report.error(right.pos, messages.NEGATIVE_SHIFT);
    // A shift is repeated doubling, so its count does not wrap.
    if (right.value > 31) return w.sequence([left, w.number(0)]);
  }
  return w.binary(left, operator, analyzeValue(right, symbols));
}

function logical(
  left: ir.Expression,
  { operator, right }: Binary,
  symbols: MethodSymbols,
): ir.Expression {
  return w.binary(left, operator, analyzeCondition(right, symbols));
}

function element({ name, index }: Element, symbols: MethodSymbols): ir.Element {
  return elementAt(symbols.value(name), analyzeValue(index, symbols));
}

function assignment(target: Expression, source: Expression, symbols: MethodSymbols): ir.Expression {
  const value = analyzeValue(source, symbols);
  if (target.kind === 'name') return w.assign(symbols.variable(target.name), value);
  if (target.kind === 'element') return storeElement(element(target, symbols), value, target.pos);
  symbols.program.report.error(target.pos, messages.NOT_ASSIGNABLE);
  return value;
}

function call(name: Identifier, operands: Expression[], symbols: MethodSymbols): ir.Expression {
  const { methods, report } = symbols.program;
  const routine = methods.resolve(name);
  const wanted = routine.parameters.length;
  if (methods.entries.has(name.text) && operands.length !== wanted) {
    report.error(name.pos, wrongArgumentCount(name.text, wanted, operands.length));
  }
  return w.call(
    routine,
    operands.map((operand) => analyzeValue(operand, symbols)),
  );
}

export function analyzeValue(expression: Expression, symbols: MethodSymbols): ir.Expression {
  if (expression.kind === 'binary' && isArithmetic(expression)) {
    return foldChain(expression, analyzeValue, arithmetic, symbols, isArithmetic);
  }
  switch (expression.kind) {
    case 'number':
      return w.number(expression.value, w.formOf(expression.spelling));
    case 'string':
      return { kind: 'alloca', content: w.text(expression.text) };
    case 'name':
      return symbols.value(expression.name);
    case 'constant':
      return symbols.program.constants.resolve(expression.name);
    case 'element':
      return element(expression, symbols);
    case 'call':
      return call(expression.name, expression.args, symbols);
    case 'assign':
      return assignment(expression.target, expression.value, symbols);
    case 'complement':
      return w.unary('~', analyzeValue(expression.operand, symbols));
    case 'alloca':
      return { kind: 'alloca', content: analyzeValue(expression.size, symbols) };
    case 'in':
      return w.intrinsic('readByteOrZero');
    case 'pop':
      return { kind: 'pop', under: 0 };
    default:
      symbols.program.report.error(expression.pos, messages.CONDITION_AS_VALUE);
      return analyzeCondition(expression, symbols);
  }
}

export function analyzeCondition(expression: Expression, symbols: MethodSymbols): ir.Expression {
  if (expression.kind === 'true' || expression.kind === 'false') {
    return w.number(expression.kind === 'true' ? 1 : 0);
  }
  if (expression.kind === 'not') return w.unary('!', analyzeCondition(expression.operand, symbols));
  if (expression.kind !== 'binary' || isArithmetic(expression)) {
    return analyzeValue(expression, symbols);
  }
  const { left, operator, right } = expression;
  if (!isLogical(expression)) {
    return w.binary(analyzeValue(left, symbols), operator, analyzeValue(right, symbols));
  }
  return foldChain(expression, analyzeCondition, logical, symbols, isLogical);
}
