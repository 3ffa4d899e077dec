// A long sum or `else if` chain is flat in the source but deep as a tree, and both the printer
// and V8's parser recurse. This pass rewrites the very long ones into flat forms.
import type * as t from '@babel/types';
import * as b from './builders.js';
import type { Names } from './names.js';

const LONGEST_CHAIN = 100;

/** The operand that runs before anything else of an expression does. */
function firstOperand(node: t.Node): t.Expression | undefined {
  if (node.type === 'BinaryExpression' || node.type === 'LogicalExpression') {
    return node.left as t.Expression;
  }
  if (node.type === 'ConditionalExpression') return node.test;
  if (node.type === 'TSAsExpression') return node.expression;
  if (node.type === 'UnaryExpression' && node.operator !== 'delete') return node.argument;
  if (node.type !== 'CallExpression') return undefined;
  const { callee } = node;
  const first = node.arguments.at(0);
  const name = callee.type === 'MemberExpression' && !callee.computed ? callee.object : callee;
  if (name !== callee && name.type === 'CallExpression') return name;
  if (name.type !== 'Identifier' || first?.type === 'SpreadElement') return undefined;
  return first as t.Expression | undefined;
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
function splitExpression(root: t.Expression, partial: () => t.Identifier): t.Expression {
  const steps = [root];
  let length = 0;
  for (let node = root, operand; (operand = firstOperand(node)); node = operand) {
    if (++length % LONGEST_CHAIN !== 0 || !firstOperand(operand)) continue;
    setFirstOperand(node, partial());
    steps.push(b.assign(partial(), operand));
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

  /** Gives the flat form of a node at the top of a long chain, and any other node as it is. */
  flatten(node: t.Node, parent: t.Node): t.Node {
    if (node.type === 'IfStatement') {
      const continuesChain = parent.type === 'IfStatement' && parent.alternate === node;
      return continuesChain || !node.alternate ? node : splitIfChain(node, this.names);
    }
    const operand = firstOperand(node);
    if (!operand || operand.type === 'Identifier') return node;
    if (firstOperand(parent) === node || !isLong(node)) return node;
    const partial = (): t.Identifier =>
      b.id((this.partial ??= this.names.declareUnused('partial')));
    return splitExpression(node as t.Expression, partial);
  }
}
