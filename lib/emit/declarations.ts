// The declaration file of a module. It carries the types that it names, and so imports nothing.
import type * as t from '@babel/types';
import type { LinkableRuntime } from './linkable.js';
import * as b from './builders.js';
import { Names } from './names.js';
import { print } from './print/index.js';
import * as types from './type-builders.js';

function declared(name: string, type: t.TSType): t.Statement {
  return { ...b.declare('const', [[b.id(name, type)]]), declare: true };
}

export function exportAs(pairs: [local: string, exported: string][]): t.Statement {
  const specifiers = pairs.map(([local, exported]): t.ExportSpecifier => ({
    type: 'ExportSpecifier',
    local: b.id(local),
    exported: b.id(exported),
  }));
  return { type: 'ExportNamedDeclaration', specifiers };
}

export type Signature = [name: string, type: t.TSType];

/** The type arguments of `Program`. */
export function programTypes(signatures: Signature[], memoryType?: t.TSType): t.TSType[] {
  return memoryType ? [types.record(signatures), memoryType] : [types.record(signatures)];
}

export function printDeclarations(
  signatures: Signature[],
  memoryType: t.TSType | undefined,
  runtime: LinkableRuntime,
): string {
  const names = new Names();
  const bindings: Signature[] = [
    ...signatures,
    ['default', types.named('Program', programTypes(signatures, memoryType))],
  ];
  const locals = bindings.map(([name]) =>
    names.declareSpelled(name === 'default' ? 'program' : name),
  );
  const statements = [
    ...bindings.map(([, type], index) => declared(locals[index], type)),
    exportAs(bindings.map(([name], index) => [locals[index], name])),
  ];
  return `${print(statements, { isTyped: true })}\n\n${runtime.types}`;
}
