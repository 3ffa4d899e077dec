// An operator is JavaScript's own wherever the types allow, with a conversion around each operand
// that needs one.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import { foldChain } from '../../../structures/chains.js';
import type { Arithmetic, Binary, Expression, Unary } from '../ast.js';
import { constantOf } from '../passes/typing.js';
import { isOnly, LIST, mayBe, NUMBER, OBJECT, STRING, type Type } from '../types.js';
import type { Context } from './context.js';
import { lowerValue } from './expressions.js';
import { evaluatedAhead, hoistsBraces } from './operand-order.js';
import type { RuntimeName } from './program-context.js';

export interface Operand {
  code: t.Expression;
  type: Type;
  /** `code` is a JavaScript boolean, which stands for 1 or 0. */
  isTest?: boolean;
  constant?: number | string;
  /** It is a list or an object that nothing else holds. */
  isFresh?: boolean;
}

const HELPERS: Partial<Record<Arithmetic, RuntimeName>> = {
  '**': 'power',
  '&': 'bitAnd',
  '|': 'bitOr',
  '^': 'bitXor',
};

const OVERLOADED = {
  '-': 'minus',
  '*': 'times',
  '/': 'dividedBy',
  '%': 'modulo',
  '**': 'raisedTo',
  '&': 'bitwiseAnd',
  '|': 'bitwiseOr',
  '^': 'bitwiseXor',
  '<<': 'shiftedLeft',
  '>>': 'shiftedRight',
  '<': 'less',
  '<=': 'lessOrEqual',
  '>': 'greater',
  '>=': 'greaterOrEqual',
  '=': 'equalTo',
  '!=': 'notEqualTo',
} as const;

const ORDERINGS = new Set(['<', '<=', '>', '>=']);

function test(code: t.Expression): Operand {
  return { code, type: NUMBER, isTest: true };
}

export function asValue({ code, isTest }: Operand): t.Expression {
  return isTest ? b.conditional(code, b.number(1), b.number(0)) : code;
}

export function asTest({ code, type, isTest, constant }: Operand, context: Context): t.Expression {
  if (isTest) return code;
  if (typeof constant === 'number') return b.boolean(constant !== 0);
  return isOnly(type, NUMBER) ? b.binary(code, '!==', b.number(0)) : context.safe('isTrue', [code]);
}

export function asNumber(operand: Operand, context: Context): t.Expression {
  return isOnly(operand.type, NUMBER) ? asValue(operand) : context.call('toNumber', [operand.code]);
}

export function asText(operand: Operand, context: Context): t.Expression {
  if (operand.type === STRING) return operand.code;
  return isOnly(operand.type, NUMBER)
    ? context.safe('formatNumber', [asValue(operand)])
    : context.call('toText', [operand.code]);
}

function add(left: Operand, right: Operand, type: Type, context: Context): t.Expression {
  const mayOverload = context.typing.mayOverload(right.type);
  if (left.type === LIST) {
    const needsCopy = mayBe(right.type, LIST | OBJECT) && !right.isFresh;
    context.canHoist = false;
    return b.method(left.code, 'push', [
      needsCopy ? context.safe('copyOf', [right.code]) : asValue(right),
    ]);
  }
  if (isOnly(left.type, NUMBER | STRING) && !mayOverload) {
    if (type === STRING) return b.binary(asText(left, context), '+', asText(right, context));
    if (type === NUMBER) return b.binary(asValue(left), '+', asNumber(right, context));
  }
  const helper = right.isFresh && mayBe(left.type, LIST) ? 'append' : 'plus';
  return context.program.narrow(context.call(helper, [asValue(left), asValue(right)]), type);
}

function calculate(
  operator: Arithmetic,
  left: t.Expression,
  right: t.Expression,
  isNonZero: boolean,
  context: Context,
): t.Expression {
  if (operator === '-' || operator === '*') return b.binary(left, operator, right);
  if (operator === '/') {
    return b.binary(left, '/', isNonZero ? right : context.call('nonZero', [right]));
  }
  if (operator === '%') {
    return isNonZero
      ? context.safe('remainder', [left, right])
      : context.call('remainder', [left, right]);
  }
  const helper = HELPERS[operator];
  return helper
    ? context.safe(helper, [left, right])
    : context.call(operator === '<<' ? 'shiftLeft' : 'shiftRight', [left, right]);
}

function compare(
  operator: '=' | '!=',
  left: Operand,
  right: Operand,
  context: Context,
): t.Expression {
  const [first, second] = [asValue(left), asValue(right)];
  const both = left.type | right.type;
  const isEqual =
    both === NUMBER || both === STRING
      ? b.binary(first, '===', second)
      : context.safe('equals', [first, second]);
  return operator === '=' ? isEqual : b.not(isEqual);
}

export function operate(
  operator: Exclude<Binary['operator'], 'and' | 'or'>,
  left: Operand,
  right: Operand,
  type: Type,
  context: Context,
): Operand {
  if (operator === '+') return { code: add(left, right, type, context), type };
  if (operator === ':') {
    return {
      code: context.program.narrow(context.call('range', [asValue(left), asValue(right)]), type),
      type,
    };
  }
  if (context.typing.mayOverload(left.type | right.type)) {
    return {
      code: context.effect(context.safe(OVERLOADED[operator], [asValue(left), asValue(right)])),
      type,
    };
  }
  if (operator === '=' || operator === '!=') return test(compare(operator, left, right, context));
  const [first, second] = [asNumber(left, context), asNumber(right, context)];
  if (ORDERINGS.has(operator)) return test(b.binary(first, operator as '<', second));
  const isNonZero = typeof right.constant === 'number' && right.constant !== 0;
  return { code: calculate(operator as Arithmetic, first, second, isNonZero, context), type };
}

function lowerLogical(left: Operand, node: Binary, context: Context): Operand {
  const type = context.typeOf(node);
  context.canHoist = false;
  const right = operandOf(node.right, context);
  if (type === NUMBER) {
    return test(
      b.logical(
        asTest(left, context),
        node.operator === 'and' ? '&&' : '||',
        asTest(right, context),
      ),
    );
  }
  // With the left operand first, a long chain can be flattened.
  const args = [asValue(left), b.string(node.operator), b.arrow([], asValue(right))];
  return { code: context.effect(context.safe('operateLogical', args)), type };
}

function lowerUnary(node: Unary, context: Context): Operand {
  const { operator } = node;
  const operand = operandOf(node.operand, context);
  if (context.typing.mayOverload(operand.type)) {
    return {
      code: context.effect(context.safe('operateUnary', [b.string(operator), operand.code])),
      type: context.typeOf(node),
    };
  }
  if (operator === 'not') return test(b.not(asTest(operand, context)));
  const number = asNumber(operand, context);
  return {
    code: operator === '-' ? b.unary('-', number) : context.safe('bitNot', [number]),
    type: NUMBER,
    constant: constantOf(node),
  };
}

/** Where the right operand is itself in braces, the left one is a list that is about to get it. */
function settled(left: Operand, { right }: Binary, context: Context): Operand {
  if (left.constant !== undefined || right.kind === 'braces' || !hoistsBraces(right, context)) {
    return left;
  }
  return { code: evaluatedAhead(asValue(left), left.type, context), type: left.type };
}

function lowerLink(first: Operand, link: Binary, context: Context): Operand {
  if (link.operator === 'and' || link.operator === 'or') return lowerLogical(first, link, context);
  const left = settled(first, link, context);
  const right = operandOf(link.right, context);
  right.isFresh =
    link.operator === '+' &&
    mayBe(right.type, LIST | OBJECT) &&
    context.program.analysis.ownership.isFresh(link.right);
  return operate(link.operator, left, right, context.typeOf(link), context);
}

export function operandOf(node: Expression, context: Context): Operand {
  if (node.kind === 'unary') return lowerUnary(node, context);
  if (node.kind !== 'binary') {
    return {
      code: lowerValue(node, context),
      type: context.typeOf(node),
      constant: constantOf(node),
      isFresh: false,
    };
  }
  // This finds the types of the whole chain at once.
  context.typeOf(node);
  return foldChain(node, operandOf, lowerLink, context);
}

export function lowerTest(node: Expression, context: Context): t.Expression {
  return asTest(operandOf(node, context), context);
}
