import type * as t from '@babel/types';
import { expression } from './expressions.js';
import { pattern } from './functions.js';
import { unprintable, type Writer } from './writer.js';

export function type(node: t.Node, out: Writer): void {
  switch (node.type) {
    case 'TSTypeReference':
      expression(node.typeName, out);
      return typeArguments(node.typeParameters, out);
    case 'TSUnionType':
      return node.types.forEach((each, index) => {
        if (index > 0) out.write(' | ');
        part(each, out, each.type === 'TSFunctionType');
      });
    case 'TSArrayType': {
      const element = node.elementType;
      part(element, out, element.type === 'TSFunctionType' || element.type === 'TSUnionType');
      return out.write('[]');
    }
    case 'TSTupleType':
      out.write('[');
      out.list<t.Node>(node.elementTypes, type);
      return out.write(']');
    case 'TSFunctionType':
      out.write('(');
      out.list<t.Node>(node.parameters, pattern);
      out.write(') => ');
      return type((node.typeAnnotation as t.TSTypeAnnotation).typeAnnotation, out);
    case 'TSTypeLiteral':
      return out.braces<t.Node>(node.members, type);
    case 'TSPropertySignature':
      expression(node.key, out);
      annotation(node.typeAnnotation, out);
      return out.write(';');
    default:
      return out.write(/^TS(\w+)Keyword$/.exec(node.type)?.[1].toLowerCase() ?? unprintable(node));
  }
}

function part(node: t.Node, out: Writer, isLoose: boolean): void {
  if (isLoose) out.write('(');
  type(node, out);
  if (isLoose) out.write(')');
}

export function typeArguments(node: t.Node | null | undefined, out: Writer): void {
  if (node?.type !== 'TSTypeParameterInstantiation') return;
  out.write('<');
  out.list(node.params, type);
  out.write('>');
}

export function annotation(node: t.Node | null | undefined, out: Writer): void {
  if (!out.isTyped || node?.type !== 'TSTypeAnnotation') return;
  out.write(': ');
  type(node.typeAnnotation, out);
}
