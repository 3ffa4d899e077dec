// A long sum or `else if` chain is flat in the source but deep as a tree, and both the printer
// and V8's parser recurse. This pass rewrites the very long ones into flat forms.
import type * as t from '@babel/types';
import * as b from './builders.js';
import type { Names } from './names.js';

const LONGEST_CHAIN = 100;

function firstOperandOfCall({ callee, arguments: args }: t.CallExpression): t.Node | undefined {
  if (callee.type !== 'Identifier') {
    if (callee.type !== 'MemberExpression' || callee.computed) return undefined;
    if (callee.object.type === 'CallExpression') return callee.object;
    if (callee.object.type !== 'Identifier') return undefined;
  }
  return args.length > 0 && args[0].type !== 'SpreadElement' ? args[0] : undefined;
}

/** The operand that runs before anything else of an expression does. */
function firstOperand(node: t.Node): t.Expression | undefined {
  switch (node.type) {
    case 'CallExpression':
      return firstOperandOfCall(node) as t.Expression | undefined;
    case 'BinaryExpression':
    case 'LogicalExpression':
      return node.left as t.Expression;
    case 'ConditionalExpression':
      return node.test;
    case 'TSAsExpression':
      return node.expression;
    case 'UnaryExpression':
      return node.operator === 'delete' ? undefined : node.argument;
    default:
      return undefined;
  }
}

function setFirstOperand(node: t.Expression, operand: t.Expression): void {
  if (node.type === 'BinaryExpression' || node.type === 'LogicalExpression') node.left = operand;
  else if (node.type === 'ConditionalExpression') node.test = operand;
  else if (node.type === 'TSAsExpression') node.expression = operand;
  else if (node.type === 'UnaryExpression') node.argument = operand;
  else if (node.type === 'CallExpression') {
    const { callee } = node;
    if (callee.type === 'MemberExpression' && callee.object === firstOperand(node)) {
      callee.object = operand;
    } else node.arguments[0] = operand;
  }
}

function isLong(root: t.Node): boolean {
  let length = 0;
  for (let operand = firstOperand(root); operand; operand = firstOperand(operand)) {
    if (++length > LONGEST_CHAIN) return true;
  }
  return false;
}

/** Computes a chain in steps. Each step reads `partial` first, so one variable serves all. */
function splitExpression(root: t.Expression, partial: string): t.Expression {
  const steps = [root];
  let length = 0;
  for (let node = root, operand; (operand = firstOperand(node)); node = operand) {
    if (++length % LONGEST_CHAIN !== 0 || !firstOperand(operand)) continue;
    setFirstOperand(node, b.id(partial));
    steps.push(b.assign(b.id(partial), operand));
  }
  return b.sequence(steps.reverse());
}

function splitIfChain(root: t.IfStatement, names: Names): t.Statement {
  const chain = [root];
  for (let next = root.alternate; next?.type === 'IfStatement'; next = next.alternate) {
    chain.push(next);
  }
  if (chain.length <= LONGEST_CHAIN) return root;
  const label = names.declareUnused('chain');
  const statementsOf = (node: t.Statement | null | undefined): t.Statement[] =>
    node?.type === 'BlockStatement' ? node.body : node ? [node] : [];
  const tests = chain.map(({ test, consequent, start }) =>
    b.at(start, b.ifElse(test, [...statementsOf(consequent), b.breaks(label)])),
  );
  return b.labelled(label, b.block([...tests, ...statementsOf(chain.at(-1)?.alternate)]));
}

export class Flattener {
  private partial?: string;

  constructor(private readonly names: Names) {}

  /** What the flat forms need, above all of them. */
  get declarations(): t.Statement[] {
    return this.partial ? [b.variable(b.id(this.partial))] : [];
  }

  // These give the flat form of a node at the top of a long chain, and any other node as it is.

  ifChain(node: t.IfStatement, parent: t.Node): t.Statement {
    const continuesChain = parent.type === 'IfStatement' && parent.alternate === node;
    return continuesChain || !node.alternate ? node : splitIfChain(node, this.names);
  }

  expression(node: t.Expression, parent: t.Node): t.Expression {
    const operand = firstOperand(node);
    if (!operand || operand.type === 'Identifier') return node;
    if (firstOperand(parent) === node || !isLong(node)) return node;
    return splitExpression(node, (this.partial ??= this.names.declareUnused('partial')));
  }
}
