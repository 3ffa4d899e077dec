// Functions and classes, and the patterns that declare names.
import type * as t from '@babel/types';
import { gapAbove } from './comments.js';
import { expression, item, name, property } from './expressions.js';
import { PRIMARY } from './precedence.js';
import { block, located } from './statements.js';
import { annotation } from './types.js';
import { unprintable, type Writer } from './writer.js';

/** @param isDefinite TypeScript is to trust that the name gets a value */
export function pattern(node: t.Node | null, out: Writer, isDefinite?: boolean | null): void {
  switch (node?.type) {
    case undefined:
      return;
    case 'Identifier':
      name(node, out);
      if (out.isTyped && (node.optional || isDefinite)) out.write(isDefinite ? '!' : '?');
      break;
    case 'RestElement':
      out.write('...');
      pattern(node.argument, out);
      break;
    case 'ArrayPattern':
      out.write('[');
      out.list(node.elements, pattern);
      out.write(']');
      break;
    case 'ObjectPattern':
      out.write('{ ');
      out.list<t.Node>(node.properties, property);
      out.write(' }');
      break;
    case 'AssignmentPattern':
      pattern(node.left, out);
      out.write(' = ');
      return item(node.right, out);
    default:
      return expression(node as t.Node, out, PRIMARY);
  }
  annotation(node.typeAnnotation, out);
}

function signature({ params, returnType }: t.Function | t.TSDeclareMethod, out: Writer): void {
  const first = params.at(0);
  const hidesThis = !out.isTyped && first?.type === 'Identifier' && first.name === 'this';
  out.write('(');
  out.list<t.Node>(hidesThis ? params.slice(1) : params, pattern);
  out.write(')');
  annotation(returnType, out);
}

export function functionLike(
  node: t.FunctionDeclaration | t.FunctionExpression,
  out: Writer,
): void {
  out.write(node.generator ? 'function* ' : 'function ');
  if (node.id) name(node.id, out);
  signature(node, out);
  out.write(' ');
  block(node.body, out);
}

export function arrow(node: t.ArrowFunctionExpression, out: Writer): void {
  const { params, body, returnType } = node;
  const only = params.length === 1 && params[0].type === 'Identifier' ? params[0] : undefined;
  if (only && !(out.isTyped && (only.typeAnnotation || returnType))) name(only, out);
  else signature(node, out);
  out.write(' => ');
  if (body.type === 'BlockStatement') return block(body, out);
  out.statementStart = out.length;
  item(body, out);
}

function method(node: t.Node, out: Writer): void {
  if (node.type !== 'ClassMethod' && node.type !== 'TSDeclareMethod') return unprintable(node);
  expression(node.key, out);
  signature(node, out);
  if (node.type === 'TSDeclareMethod') return out.write(';');
  out.write(' ');
  block(node.body, out);
}

export function classDeclaration({ id, superClass, body }: t.ClassDeclaration, out: Writer): void {
  out.write('class ');
  if (id) name(id, out);
  if (superClass) {
    out.write(' extends ');
    expression(superClass, out, PRIMARY);
  }
  out.write(' ');
  const members = body.body.filter(({ type }) => out.isTyped || type !== 'TSDeclareMethod');
  out.braces(members, (each) => located(each, out, method), gapAbove);
}
