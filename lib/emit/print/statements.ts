import type * as t from '@babel/types';
import { workAt } from '../../source/progress.js';
import * as b from '../builders.js';
import { commentLine, commentsAbove, gapAbove } from './comments.js';
import { expression, item } from './expressions.js';
import { classDeclaration, functionLike, pattern } from './functions.js';
import { exportList, importList } from './modules.js';
import { unprintable, type Writer } from './writer.js';

/** Prints what has a place in the source, below its comments. */
export function located(
  node: t.Node,
  out: Writer,
  print: (node: t.Node, out: Writer) => void,
): void {
  const { start, leadingComments } = node;
  const outer = out.origin;
  out.origin = start ?? outer;
  if (out.origin !== undefined) workAt(out.origin);
  out.mark(out.origin);
  if (leadingComments) commentsAbove(leadingComments, out);
  print(node, out);
  out.origin = outer;
}

export function statement(node: t.Node, out: Writer): void {
  located(node, out, bare);
}

function statementOrComment(node: t.Statement | t.Comment, out: Writer): void {
  if ('value' in node) out.write(commentLine(node));
  else statement(node, out);
}

function isDefinition({ type }: t.Statement): boolean {
  return type === 'FunctionDeclaration' || type === 'ClassDeclaration';
}

function gapBetweenDefinitions(node: t.Statement, previous: t.Statement): string {
  return isDefinition(previous) || isDefinition(node) ? '\n' : gapAbove(node);
}

/** The definitions of the outermost block, which are the program's own, stand apart. */
export function block({ body, innerComments }: t.BlockStatement, out: Writer): void {
  if (innerComments) return out.braces([...body, ...innerComments], statementOrComment, gapAbove);
  out.braces(body, statement, out.depth === 0 ? gapBetweenDefinitions : gapAbove);
}

function bare(node: t.Node, out: Writer): void {
  switch (node.type) {
    case 'ExpressionStatement':
      out.statementStart = out.length;
      expression(node.expression, out);
      return out.write(';');
    case 'BlockStatement':
      return block(node, out);
    case 'IfStatement':
      return ifStatement(node, out);
    case 'VariableDeclaration':
      declaration(
        node,
        out,
        node.declarations.some(({ init }) => init),
      );
      return out.write(';');
    case 'ReturnStatement':
      return jump('return', node.argument, out);
    case 'BreakStatement':
      return jump('break', node.label, out);
    case 'ContinueStatement':
      return jump('continue', node.label, out);
    case 'ThrowStatement':
      return jump('throw', node.argument, out);
    case 'WhileStatement':
      head('while (', node.test, out);
      return statement(node.body, out);
    case 'DoWhileStatement':
      out.write('do ');
      statement(node.body, out);
      out.write(' while (');
      expression(node.test, out);
      return out.write(');');
    case 'ForStatement':
      return forStatement(node, out);
    case 'LabeledStatement':
      out.write(`${node.label.name}: `);
      return statement(node.body, out);
    case 'SwitchStatement':
      head('switch (', node.discriminant, out);
      return out.braces(node.cases, switchCase);
    case 'TryStatement':
      return tryStatement(node, out);
    case 'FunctionDeclaration':
      return functionLike(node, out);
    case 'ClassDeclaration':
      return classDeclaration(node, out);
    case 'ImportDeclaration':
      return importList(node, out);
    case 'ExportNamedDeclaration':
      return exportList(node, out);
    default:
      return unprintable(node);
  }
}

function head(opening: string, test: t.Expression, out: Writer): void {
  out.write(opening);
  expression(test, out);
  out.write(') ');
}

function jump(keyword: string, operand: t.Expression | null | undefined, out: Writer): void {
  out.write(keyword);
  if (operand) {
    out.write(' ');
    expression(operand, out);
  }
  out.write(';');
}

function ifStatement({ test, consequent, alternate }: t.IfStatement, out: Writer): void {
  head('if (', test, out);
  // Braces give a comment a line of its own, and keep `else` from going to an inner `if`.
  const needsBraces =
    consequent.type !== 'BlockStatement' && (alternate || consequent.leadingComments);
  statement(needsBraces ? b.block([consequent]) : consequent, out);
  if (!alternate) return;
  out.write(' else ');
  statement(alternate.leadingComments ? b.block([alternate]) : alternate, out);
}

function forStatement({ init, test, update, body }: t.ForStatement, out: Writer): void {
  out.write('for (');
  if (init?.type === 'VariableDeclaration') declaration(init, out, false);
  else if (init) expression(init, out);
  for (const part of [test, update]) {
    out.write(part ? '; ' : ';');
    if (part) expression(part, out);
  }
  out.write(') ');
  statement(body, out);
}

/** @param isTall each variable has a line of its own */
function declaration(node: t.VariableDeclaration, out: Writer, isTall: boolean): void {
  out.write(node.declare ? `declare ${node.kind} ` : `${node.kind} `);
  const indent = isTall && node.declarations.length > 1 ? 1 : 0;
  out.depth += indent;
  node.declarations.forEach(({ id, init, definite }, index) => {
    if (index > 0) out.write(isTall ? ',' : ', ');
    if (index > 0 && isTall) out.newLine();
    pattern(id, out, definite);
    if (!init) return;
    out.write(' = ');
    item(init, out);
  });
  out.depth -= indent;
}

function switchCase({ test, consequent }: t.SwitchCase, out: Writer): void {
  out.write(test ? 'case ' : 'default');
  if (test) item(test, out);
  out.write(':');
  out.depth++;
  for (const each of consequent) {
    out.newLine();
    statement(each, out);
  }
  out.depth--;
}

function tryStatement({ block: attempt, handler, finalizer }: t.TryStatement, out: Writer): void {
  out.write('try ');
  block(attempt, out);
  if (handler) {
    out.write(' catch (');
    pattern(handler.param ?? null, out);
    out.write(') ');
    block(handler.body, out);
  }
  if (finalizer) {
    out.write(' finally ');
    block(finalizer, out);
  }
}
