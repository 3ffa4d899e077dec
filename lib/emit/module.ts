// Wraps a lowered program in the ES module that every language shares.
import type * as t from '@babel/types';
import { basename } from 'pathe';
import type { LinkableRuntime } from '../generated/linkable.js';
import type { SourceSet } from '../source/source-set.js';
import * as b from './builders.js';
import { attachComments, lineComments } from './comments.js';
import { spellExports } from './exports.js';
import { flatten } from './flatten.js';
import { importRuntime, inlineRuntime } from './link.js';
import { print } from './print.js';
import type { Export, LoweredProgram, Output } from './program.js';
import { stripTypes } from './strip-types.js';
import * as types from './type-builders.js';

export interface ModuleOptions {
  target: 'js' | 'ts';
  runtime: 'inline' | 'import';
  /** Whether `node module.js` starts the program. */
  executable: boolean;
}

const CREATE = 'createInstance';
const PROGRAM = 'program';

function createInstance({ body, hooks }: LoweredProgram, exports: Export[]): t.FunctionDeclaration {
  const exported = b.object(exports.map(({ name, value }) => b.property(name, value)));
  const instance = b.returns(b.object({ ...hooks, exports: exported }));
  return b.functionDeclaration(b.id(CREATE), [], [...body, instance]);
}

function defineProgram(
  { needsThread, memoryType }: LoweredProgram,
  exports: Export[],
  { runtime }: Output,
  fileName: string,
): t.Statement {
  const definition = runtime.call('defineProgram', [
    b.object({
      name: b.string(fileName),
      create: b.id(CREATE),
      launch: needsThread ? runtime.use('launchOnThread') : undefined,
    }),
  ]);
  const signatures = types.record(exports.map(({ name, type }) => [name, type]));
  definition.typeParameters = types.typeArguments(
    memoryType ? [signatures, memoryType] : [signatures],
  );
  return b.constant(b.id(PROGRAM), definition);
}

/** The local names end in `$`, so that they hide nothing that the runtime needs. */
function namedExports(exports: Export[], { runtime }: Output): t.Statement[] {
  if (exports.length === 0) return [];
  const local = (name: string): t.Identifier => b.id(`${name}$`);
  const bindings = exports.map(({ name }) =>
    b.constant(local(name), runtime.call('sharedExport', [b.id(PROGRAM), b.string(name)])),
  );
  const specifiers = exports.map(({ name }): t.ExportSpecifier => ({
    type: 'ExportSpecifier',
    local: local(name),
    exported: b.id(name),
  }));
  return [...bindings, { type: 'ExportNamedDeclaration', specifiers }];
}

function startIfMain({ runtime }: Output): t.Statement {
  const meta: t.MetaProperty = {
    type: 'MetaProperty',
    meta: b.id('import'),
    property: b.id('meta'),
  };
  return b.statement(runtime.call('startIfMain', [b.id(PROGRAM), b.member(meta, 'url')]));
}

function heading(text: string): string {
  return lineComments(text)
    .map(({ value }) => `//${value}`)
    .join('\n');
}

export function emitModule(
  program: LoweredProgram,
  output: Output,
  runtime: LinkableRuntime,
  sources: SourceSet,
  options: ModuleOptions,
): string {
  const fileName = basename(sources.files[0].name);
  const exports = spellExports(program.exports);
  const factory = createInstance(program, exports);
  const ending: t.Statement[] = [
    defineProgram(program, exports, output, fileName),
    { type: 'ExportDefaultDeclaration', declaration: b.id(PROGRAM) },
    ...namedExports(exports, output),
    ...(options.executable ? [startIfMain(output)] : []),
  ];

  flatten(factory.body, output.names);
  attachComments(factory, sources);
  if (options.target === 'js') stripTypes(b.block([factory, ...ending]));
  output.runtime.yieldTo(output.names);

  const isInline = options.runtime === 'inline';
  const sections = [
    heading(`Compiled from ${fileName} by pentaglot.`),
    isInline ? '' : print(importRuntime(runtime, output.runtime, options.target === 'ts')),
    print([factory]),
    isInline ? `${heading('The runtime.')}\n${inlineRuntime(runtime, output.runtime)}` : '',
    print(ending),
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}
