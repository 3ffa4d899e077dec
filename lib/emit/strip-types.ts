import type * as t from '@babel/types';
import { walk } from './walk.js';

const isTypeDeclaration = (node: t.Node): boolean =>
  node.type === 'TSInterfaceDeclaration' || node.type === 'TSTypeAliasDeclaration';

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
    if (node.type === 'BlockStatement' && node.body.some(isTypeDeclaration)) {
      node.body = node.body.filter((statement) => !isTypeDeclaration(statement));
    }
    return node;
  });
}
