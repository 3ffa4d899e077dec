import type * as t from '@babel/types';

const isThis = (node?: t.Node): boolean => node?.type === 'Identifier' && node.name === 'this';

/** Leaves one node as plain JavaScript. */
export function stripTypes(node: t.Node): t.Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSNonNullExpression':
      return stripTypes(node.expression);
    case 'Identifier':
      node.typeAnnotation &&= undefined;
      node.optional &&= false;
      break;
    case 'RestElement':
    case 'ArrayPattern':
    case 'ObjectPattern':
    case 'ClassProperty':
      node.typeAnnotation &&= undefined;
      break;
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
    case 'ObjectMethod':
    case 'ClassMethod':
      node.returnType &&= undefined;
      if (isThis(node.params[0])) node.params.shift();
      break;
    case 'CallExpression':
    case 'NewExpression':
      node.typeParameters &&= null;
      break;
    case 'VariableDeclarator':
      node.definite &&= false;
      break;
    case 'ClassBody':
      node.body = node.body.filter(({ type }) => type !== 'TSDeclareMethod');
      break;
  }
  return node;
}
