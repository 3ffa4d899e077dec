import type * as t from '@babel/types';

/**
 * A node that it returns takes the visited one's place, and the walk goes on below that.
 * @param owner the innermost function around the node, or else the root
 */
type Visitor = (node: t.Node, parent: t.Node, owner: t.Node) => t.Node | undefined;

/** Gives the child, or what takes its place. */
type Enter = <Child extends t.Node | null | undefined>(child: Child, parent: t.Node) => Child;

function enterAll(children: (t.Node | null)[], parent: t.Node, enter: Enter): void {
  for (let index = 0; index < children.length; index++) {
    children[index] = enter(children[index], parent);
  }
}

/** Spelt out, as V8 is slow to read fields whose names come from a table. Types are left out. */
function enterChildren(node: t.Node, enter: Enter): void {
  switch (node.type) {
    case 'ExpressionStatement':
    case 'TSAsExpression':
      node.expression = enter(node.expression, node);
      return;
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      node.left = enter(node.left, node);
      node.right = enter(node.right, node);
      return;
    case 'CallExpression':
    case 'OptionalCallExpression':
    case 'NewExpression':
      node.callee = enter(node.callee, node);
      return enterAll(node.arguments, node, enter);
    case 'BlockStatement':
    case 'ClassBody':
      return enterAll(node.body, node, enter);
    case 'MemberExpression':
      node.object = enter(node.object, node);
      node.property = enter(node.property, node);
      return;
    case 'IfStatement':
    case 'ConditionalExpression':
      node.test = enter(node.test, node);
      node.consequent = enter(node.consequent, node);
      node.alternate = enter(node.alternate, node);
      return;
    case 'UnaryExpression':
    case 'UpdateExpression':
    case 'ReturnStatement':
    case 'ThrowStatement':
    case 'SpreadElement':
    case 'RestElement':
    case 'YieldExpression':
      node.argument = enter(node.argument, node);
      return;
    case 'VariableDeclaration':
      return enterAll(node.declarations, node, enter);
    case 'VariableDeclarator':
      node.id = enter(node.id, node);
      node.init = enter(node.init, node);
      return;
    case 'WhileStatement':
      node.test = enter(node.test, node);
      node.body = enter(node.body, node);
      return;
    case 'DoWhileStatement':
      node.body = enter(node.body, node);
      node.test = enter(node.test, node);
      return;
    case 'ForStatement':
      node.init = enter(node.init, node);
      node.test = enter(node.test, node);
      node.update = enter(node.update, node);
      node.body = enter(node.body, node);
      return;
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
    case 'ClassMethod':
      enterAll(node.params, node, enter);
      node.body = enter(node.body, node);
      return;
    case 'ArrayExpression':
    case 'ArrayPattern':
      return enterAll(node.elements, node, enter);
    case 'ObjectExpression':
    case 'ObjectPattern':
      return enterAll(node.properties, node, enter);
    case 'ObjectProperty':
      node.key = enter(node.key, node);
      node.value = enter(node.value, node);
      return;
    case 'SequenceExpression':
      return enterAll(node.expressions, node, enter);
    case 'LabeledStatement':
    case 'CatchClause':
      node.body = enter(node.body, node);
      return;
    case 'SwitchStatement':
      node.discriminant = enter(node.discriminant, node);
      return enterAll(node.cases, node, enter);
    case 'SwitchCase':
      node.test = enter(node.test, node);
      return enterAll(node.consequent, node, enter);
    case 'TryStatement':
      node.block = enter(node.block, node);
      node.handler = enter(node.handler, node);
      node.finalizer = enter(node.finalizer, node);
      return;
    case 'ClassDeclaration':
      node.superClass = enter(node.superClass, node);
      node.body = enter(node.body, node);
      return;
  }
}

function isFunction(type: t.Node['type']): boolean {
  return (
    type === 'FunctionDeclaration' ||
    type === 'FunctionExpression' ||
    type === 'ArrowFunctionExpression' ||
    type === 'ClassMethod'
  );
}

/** Visits a tree from the top, with no recursion, so that depth is no limit. */
export function walk(root: t.Node, visit: Visitor): void {
  const pending = [root];
  const owners = [root];
  let owner = root;
  const enter: Enter = (child, parent) => {
    if (!child) return child;
    const node = visit(child, parent, owner) ?? child;
    const { type } = node;
    if (type !== 'Identifier' && type !== 'NumericLiteral') {
      pending.push(node);
      owners.push(isFunction(type) ? node : owner);
    }
    return node as typeof child;
  };
  for (let parent; (parent = pending.pop());) {
    owner = owners.pop() as t.Node;
    enterChildren(parent, enter);
  }
}
