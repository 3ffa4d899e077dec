import type * as t from '@babel/types';
import { walk } from './walk.js';

const isTypeDeclaration = (node: t.Node): boolean =>
  node.type === 'TSInterfaceDeclaration' || node.type === 'TSTypeAliasDeclaration';

const isThis = (node?: t.Node): boolean => node?.type === 'Identifier' && node.name === 'this';

/** Leaves plain JavaScript. */
export function stripTypes(root: t.Node): void {
  walk(root, (visited) => {
    let node = visited;
    while (node.type === 'TSAsExpression' || node.type === 'TSNonNullExpression') {
      node = node.expression;
    }
    if ('typeAnnotation' in node) node.typeAnnotation = undefined;
    if ('returnType' in node) node.returnType = undefined;
    if ('typeParameters' in node) node.typeParameters = undefined;
    if (node.type === 'Identifier' && node.optional) node.optional = false;
    if (node.type === 'VariableDeclarator' && node.definite) node.definite = false;
    if (node.type === 'FunctionDeclaration' && isThis(node.params[0])) node.params.shift();
    if (node.type === 'ClassBody')
      node.body = node.body.filter(({ type }) => type !== 'TSDeclareMethod');
    if (node.type === 'BlockStatement' && node.body.some(isTypeDeclaration)) {
      node.body = node.body.filter((statement) => !isTypeDeclaration(statement));
    }
    return node;
  });
}
