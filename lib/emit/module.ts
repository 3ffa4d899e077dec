// Wraps a lowered program in the ES module that every language shares.
import type * as t from '@babel/types';
import { basename } from 'pathe';
import type { LinkableRuntime } from './linkable.js';
import type { Compilation } from '../source/compilation.js';
import * as b from './builders.js';
import { CommentPlacer } from './comment-placer.js';
import { lineComments } from './comments.js';
import { exportAs, printDeclarations, programTypes, type Signature } from './declarations.js';
import { spellExports } from './exports.js';
import { finish } from './finish.js';
import { withinOutputLimit } from './growth.js';
import { importRuntime, inlineRuntime, membersOf } from './link.js';
import { printComments } from './print/comments.js';
import { printSections, type Section } from './print/index.js';
import type { Export, LoweredProgram, Output } from './program.js';
import { type SourceMap, sourceMapOf } from './source-map.js';
import * as types from './type-builders.js';
import { satisfyChecker } from './typescript.js';

export interface ModuleOptions {
  target: 'js' | 'ts';
  runtime: 'inline' | 'import';
  /** Whether `node module.js` starts the program. */
  executable: boolean;
  sourceMap: boolean;
  dts: boolean;
  /** Rewrites the specifiers from which the runtime is imported. */
  resolveRuntime(specifier: string): string;
}

export interface EmittedModule {
  code: string;
  /** Missing only where `sourceMap` is false. */
  map?: SourceMap;
  /** The text of a .d.ts file. Missing only where `dts` is false. */
  declarations?: string;
}

/** A lowered program that refers to nothing of its analysis. */
export interface DetachedProgram extends Omit<LoweredProgram, 'exports'> {
  exports: Omit<Export, 'type'>[];
  /** Empty where the output has no types. */
  signatures: Signature[];
}

/** An export's `type` holds on to the whole analysis, so it is asked here or never. */
export function detach(program: LoweredProgram, { target, dts }: ModuleOptions): DetachedProgram {
  const exports = spellExports(program.exports);
  return {
    ...program,
    exports: exports.map(({ name, value }) => ({ name, value })),
    signatures: target === 'ts' || dts ? exports.map(({ name, type }) => [name, type()]) : [],
  };
}

const CREATE = 'createInstance';
const PROGRAM = 'program';

function createInstance({ body, hooks, exports }: DetachedProgram): t.FunctionDeclaration {
  const exported = b.object(exports.map(({ name, value }) => b.property(name, value)));
  const instance = b.returns(b.object({ ...hooks, exports: exported }));
  return b.functionDeclaration(b.id(CREATE), [], [...body, instance]);
}

function defineProgram(
  { needsThread, memoryType, signatures }: DetachedProgram,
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
  definition.typeParameters = types.typeArguments(programTypes(signatures, memoryType));
  return b.constant(b.id(PROGRAM), definition);
}

/** The local names end in `$`, so that they hide nothing that the runtime needs. */
function namedExports({ exports }: DetachedProgram, { runtime }: Output): t.Statement[] {
  if (exports.length === 0) return [];
  const bindings = exports.map(({ name }) =>
    b.constant(b.id(`${name}$`), runtime.call('sharedExport', [b.id(PROGRAM), b.string(name)])),
  );
  return [...bindings, exportAs(exports.map(({ name }) => [`${name}$`, name]))];
}

function startIfMain({ runtime }: Output): t.Statement {
  const meta: t.MetaProperty = {
    type: 'MetaProperty',
    meta: b.id('import'),
    property: b.id('meta'),
  };
  // TypeScript knows of `url` only where the types of Node or of a browser are loaded.
  const url = b.member(b.cast(meta, types.record([['url', types.string]])), 'url');
  return b.statement(runtime.call('startIfMain', [b.id(PROGRAM), url]));
}

function heading(text: string): string {
  return printComments(lineComments(text));
}

function looseSection(comments: t.Comment[]): Section[] {
  return comments.length > 0 ? [printComments(comments)] : [];
}

export function emitModule(
  program: DetachedProgram,
  output: Output,
  runtime: LinkableRuntime,
  compilation: Compilation,
  options: ModuleOptions,
): EmittedModule {
  const { sources } = compilation;
  const fileName = basename(sources.files[0].name);
  const isTyped = options.target === 'ts';
  const declarations = options.dts
    ? printDeclarations(program.signatures, program.memoryType, runtime)
    : undefined;
  const factory = createInstance(program);
  const ending: t.Statement[] = [
    defineProgram(program, output, fileName),
    ...namedExports(program, output),
    ...(options.executable ? [startIfMain(output)] : []),
  ];

  const { body } = factory.body;
  const comments = new CommentPlacer(sources, factory);
  const root = b.block([factory, ...ending]);
  const members = options.runtime === 'inline' ? membersOf(runtime) : undefined;
  const { hasLoop, mentions } = finish(root, body, output.names, compilation, {
    comments,
    members,
  });
  const { opening, closing } = comments.attach();
  // Changing V8's settings takes a few milliseconds, which only a loop can earn back.
  if (hasLoop && program.tuning) body.unshift(b.statement(output.runtime.call(program.tuning)));
  output.runtime.yieldTo(output.names);

  // Node parses a .js file as CommonJS until it meets an export, and then starts again.
  const own: Section[] = [[exportAs([[PROGRAM, 'default']])], [factory], ...looseSection(closing)];
  const linked =
    options.runtime === 'inline'
      ? [...own, `${heading('The runtime.')}\n${inlineRuntime(runtime, output.runtime, mentions)}`]
      : [importRuntime(runtime, output.runtime, isTyped, options.resolveRuntime), ...own];
  const text = printSections(
    [
      heading(`Compiled from ${fileName} by pentaglot.`),
      ...looseSection(opening),
      ...linked,
      ending,
    ],
    {
      ...withinOutputLimit(compilation),
      isTyped,
      isMarked: options.sourceMap,
    },
  );
  if (isTyped) satisfyChecker(text, compilation);
  return {
    code: `${text.code}\n`,
    map: options.sourceMap ? sourceMapOf(text, sources) : undefined,
    declarations,
  };
}
