// Constructors for TypeScript types. JavaScript output leaves them all out.
import type * as t from '@babel/types';
import { id } from './builders.js';

export const number: t.TSType = { type: 'TSNumberKeyword' };
export const bigint: t.TSType = { type: 'TSBigIntKeyword' };
export const string: t.TSType = { type: 'TSStringKeyword' };
export const boolean: t.TSType = { type: 'TSBooleanKeyword' };
export const unknown: t.TSType = { type: 'TSUnknownKeyword' };
export const never: t.TSType = { type: 'TSNeverKeyword' };
export const nothing: t.TSType = { type: 'TSVoidKeyword' };

export function typeArguments(params: t.TSType[]): t.TSTypeParameterInstantiation {
  return { type: 'TSTypeParameterInstantiation', params };
}

export function named(name: string | t.Identifier, params?: t.TSType[]): t.TSType {
  const typeName = typeof name === 'string' ? id(name) : name;
  return { type: 'TSTypeReference', typeName, typeParameters: params && typeArguments(params) };
}

export function union(types: t.TSType[]): t.TSType {
  return types.length === 1 ? types[0] : { type: 'TSUnionType', types };
}

export function arrayOf(elementType: t.TSType): t.TSType {
  return { type: 'TSArrayType', elementType };
}

export function tuple(elementTypes: t.TSType[]): t.TSType {
  return { type: 'TSTupleType', elementTypes };
}

export function functionType(
  parameters: (t.Identifier | t.RestElement)[],
  returns: t.TSType,
): t.TSType {
  const typeAnnotation: t.TSTypeAnnotation = { type: 'TSTypeAnnotation', typeAnnotation: returns };
  return { type: 'TSFunctionType', parameters, typeAnnotation };
}

export function record(members: [name: string, type: t.TSType][]): t.TSTypeLiteral {
  const signatures = members.map(([name, type]): t.TSPropertySignature => ({
    type: 'TSPropertySignature',
    key: id(name),
    computed: false,
    typeAnnotation: { type: 'TSTypeAnnotation', typeAnnotation: type },
  }));
  return { type: 'TSTypeLiteral', members: signatures };
}
