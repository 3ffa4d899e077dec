import type * as t from '@babel/types';
import { arrow, functionLike, pattern } from './functions.js';
import {
  ANYTHING,
  ASSIGNMENT,
  CAST,
  ENCLOSED,
  OPERATION,
  operandPrecedence,
  precedenceOf,
  PREFIX,
  PRIMARY,
} from './precedence.js';
import { spellString } from './strings.js';
import { type, typeArguments } from './types.js';
import { unprintable, type Writer } from './writer.js';

/** What is left of an expression in the language being written. */
function shown(node: t.Node, out: Writer): t.Node {
  return !out.isTyped && node.type === 'TSAsExpression' ? shown(node.expression, out) : node;
}

export function name(node: t.Identifier, out: Writer): void {
  const pos = out.isMarked ? (node.start ?? undefined) : undefined;
  if (pos === undefined) return out.write(node.name);
  out.mark(pos, true);
  out.write(node.name);
  out.mark(out.origin);
}

/** @param least the precedence that this place asks for */
export function expression(node: t.Node, out: Writer, least = ANYTHING): void {
  switch (node.type) {
    case 'Identifier':
      return name(node, out);
    case 'CallExpression':
      expression(node.callee, out, PRIMARY);
      return callArguments(node, out);
    case 'NumericLiteral':
      return number(node, out);
    case 'MemberExpression':
      return member(node, out);
    case 'StringLiteral':
      return out.write(spellString(node.value));
    case 'ArrayExpression':
      out.write('[');
      out.list(node.elements, item);
      return out.write(']');
    case 'BooleanLiteral':
      return out.write(String(node.value));
    case 'BigIntLiteral':
      return out.write(`${node.value}n`);
    case 'ThisExpression':
      return out.write('this');
    case 'Super':
      return out.write('super');
    case 'MetaProperty':
      return out.write(`${node.meta.name}.${node.property.name}`);
    case 'NewExpression':
      out.write('new ');
      if (node.callee.type === 'Identifier') name(node.callee, out);
      else parenthesized(node.callee, out);
      return callArguments(node, out);
    case 'SpreadElement':
      out.write('...');
      return item(node.argument, out);
    case 'ObjectExpression':
      if (out.length === out.statementStart) return parenthesized(node, out);
      return out.braces<t.Node>(node.properties, property, () => ',');
    case 'FunctionExpression':
      if (out.length === out.statementStart) return parenthesized(node, out);
      return functionLike(node, out);
    case 'ArrayPattern':
      return pattern(node, out);
    case 'TSAsExpression':
      if (!out.isTyped) return expression(node.expression, out, least);
  }
  if (precedenceOf(node) >= least) loose(node, out);
  else parenthesized(node, out);
}

function parenthesized(node: t.Node, out: Writer): void {
  out.write('(');
  expression(node, out, ENCLOSED);
  out.write(')');
}

/** An expression that stands between commas. */
export function item(node: t.Node | null, out: Writer): void {
  if (node) expression(node, out, ASSIGNMENT);
}

/** The kinds that may need parentheses, without them. */
function loose(node: t.Node, out: Writer): void {
  switch (node.type) {
    case 'BinaryExpression':
    case 'LogicalExpression':
      return operation(node, out);
    case 'AssignmentExpression':
      expression(node.left, out, PRIMARY);
      spaced(node.operator, out);
      return item(node.right, out);
    case 'UnaryExpression':
      return unary(node, out);
    case 'UpdateExpression':
      if (node.prefix) out.write(node.operator);
      expression(node.argument, out, PRIMARY);
      return node.prefix ? undefined : out.write(node.operator);
    case 'ConditionalExpression':
      expression(node.test, out, OPERATION);
      out.write(' ? ');
      item(node.consequent, out);
      out.write(' : ');
      return item(node.alternate, out);
    case 'SequenceExpression':
      return out.list(node.expressions, item);
    case 'OptionalCallExpression':
      expression(node.callee, out, PRIMARY);
      if (node.optional) out.write('?.');
      return callArguments(node, out);
    case 'YieldExpression':
      out.write(node.delegate ? 'yield*' : 'yield');
      if (node.argument) out.write(' ');
      return item(node.argument ?? null, out);
    case 'ArrowFunctionExpression':
      return arrow(node, out);
    case 'TSAsExpression':
      expression(node.expression, out, node.expression.type === node.type ? CAST : PREFIX);
      out.write(' as ');
      return type(node.typeAnnotation, out);
    default:
      return unprintable(node);
  }
}

/** It may have a comment after it: the character that it stands for. */
function number({ value, extra, trailingComments }: t.NumericLiteral, out: Writer): void {
  out.write((extra?.raw as string | undefined) ?? String(value));
  if (trailingComments) out.write(` /*${trailingComments[0].value}*/`);
}

function spaced(operator: string, out: Writer): void {
  out.write(' ');
  out.write(operator);
  out.write(' ');
}

function operation(
  { left, operator, right }: t.BinaryExpression | t.LogicalExpression,
  out: Writer,
): void {
  expression(left, out, operandPrecedence(operator, left, true));
  spaced(operator, out);
  expression(right, out, operandPrecedence(operator, right, false));
}

function unary({ operator, argument }: t.UnaryExpression, out: Writer): void {
  const inner = shown(argument, out);
  const isPrefixed =
    (inner.type === 'UnaryExpression' || inner.type === 'UpdateExpression') && inner.prefix;
  const doublesSign = isPrefixed && '+-'.includes(operator) && inner.operator[0] === operator;
  out.write(doublesSign || operator.length > 1 ? `${operator} ` : operator);
  expression(inner, out, PREFIX);
}

function member({ object, property, computed }: t.MemberExpression, out: Writer): void {
  if (!computed && shown(object, out).type === 'NumericLiteral') parenthesized(object, out);
  else expression(object, out, PRIMARY);
  out.write(computed ? '[' : '.');
  expression(property, out);
  if (computed) out.write(']');
}

function callArguments(
  node: t.CallExpression | t.OptionalCallExpression | t.NewExpression,
  out: Writer,
): void {
  if (out.isTyped) typeArguments(node.typeParameters, out);
  out.write('(');
  out.list(node.arguments, item);
  out.write(')');
}

export function property(node: t.Node, out: Writer): void {
  if (node.type !== 'ObjectProperty') return item(node, out);
  const { key, computed } = node;
  const value = shown(node.value, out);
  const isShort = key.type === 'Identifier' && value.type === key.type && value.name === key.name;
  if (computed || !isShort) {
    if (computed) out.write('[');
    item(key, out);
    out.write(computed ? ']: ' : ': ');
  }
  item(value, out);
}
