// The compiler that a program with `eval` carries.
import type * as t from '@babel/types';
import type { CompiledCode, EvalRequest, EvalResult } from '../../../runtime/ring/eval.js';
import * as b from '../../emit/builders.js';
import { compileFragment } from '../../emit/fragment.js';
import { withinBudgets } from '../../emit/growth.js';
import { Output } from '../../emit/program.js';
import { decodeText, encodeText } from '../../source/bytes.js';
import { Compilation } from '../../source/compilation.js';
import { TranspileError } from '../../source/diagnostics.js';
import { type FileAccess, MOST_TO_READ } from '../../source/file-access.js';
import type { SourceFile } from '../../source/source-set.js';
import { analyze } from './analyze.js';
import { type Program, Scope } from './ir.js';
import { lowerDefinitions } from './lowering/definitions.js';
import { ProgramContext } from './lowering/program-context.js';
import { createContext, lowerRoutine } from './lowering/routines.js';
import { evalComplaint, syntaxError } from './messages.js';
import { parse } from './parse.js';

/** Keeps the names of anonymous functions apart. */
let compiled = 0;

/** Makes the top level of a program into code that runs in the scope of its caller. */
function placeInCaller(program: Program, request: EvalRequest): void {
  const { setting, isInBraces, isFunction, tracksScopes, hasPrivateOperator } = request;
  const { top } = program;
  Object.assign(top, { kind: 'eval', locals: new Scope(), runsAsRegion: setting === 'region' });
  if (setting !== 'plain') top.receiver = { isInside: true };
  if (isInBraces) top.bracedReceiver = { isInside: false };
  for (const scope of [top.locals, top.globals]) scope.isReflected = scope.isExtensible = true;
  Object.assign(program, { isKnownFunction: isFunction, tracksScopes, hasPrivateOperator });
}

function refuseRedefinitions(
  { functions, classes }: Program,
  request: EvalRequest,
  { report }: Compilation,
): void {
  for (const [name, { pos, isLibrary }] of functions) {
    if (request.isFunction(name) && !isLibrary) report.error(pos, syntaxError('C22'));
  }
  for (const [name, { pos, region }] of classes) {
    if (request.isClass(name) && !region.isLibrary) report.error(pos, syntaxError('C26'));
  }
}

function translate(
  file: SourceFile,
  request: EvalRequest,
  output: Output,
  compilation: Compilation,
): { code: t.Expression; defines: boolean } {
  const source = parse(file, compilation, {
    anonymousPrefix: `_ring_anonymous_func_${++compiled}_`,
    hasLoaded: (path) => request.hasLoaded(encodeText(path)),
  });
  refuseRedefinitions(source, request, compilation);
  compilation.report.stopOnErrors();
  placeInCaller(source, request);

  const program = new ProgramContext(analyze(source, compilation), output, compilation);
  const { top } = source;
  program.name(top.locals, 'locals');
  program.name(top.globals, 'globals');
  const [self, owner] = ['self', 'owner'].map((name) => b.id(output.names.declare(name)));
  const definitions = lowerDefinitions(program);

  const context = createContext(top, program);
  if (top.receiver) context.receivers.set(top.receiver, owner);
  if (top.bracedReceiver) context.receivers.set(top.bracedReceiver, self);
  context.owner = owner;
  const code = b.arrow(
    [program.id(top.locals), program.id(top.globals), self, owner],
    [...definitions, ...lowerRoutine(context).body],
  );
  compilation.report.stopOnErrors();
  return { code, defines: source.routines.length > 1 };
}

function filesOfProgram(request: EvalRequest): FileAccess {
  return {
    readFile: (path) => request.readFile(encodeText(path), MOST_TO_READ),
    readDirectory: (path) => request.listDirectory(encodeText(path))?.map(decodeText),
    isLink: (path) => request.isLink(encodeText(path)),
    realPath(path) {
      const real = request.realPath(encodeText(path));
      return real && decodeText(real);
    },
  };
}

export function compileEval(request: EvalRequest): EvalResult {
  const compilation = new Compilation({ language: 'ring', access: filesOfProgram(request) });
  try {
    const file = compilation.addCode('eval', request.code);
    const output = new Output();
    const { code, defines } = withinBudgets(file, compilation, () =>
      translate(file, request, output, compilation),
    );
    const link = compileFragment<CompiledCode>([b.returns(code)], output, compilation);
    return { link, defines, loads: compilation.hasSoughtFiles };
  } catch (error) {
    if (!(error instanceof TranspileError)) throw error;
    return { complaint: evalComplaint(error.diagnostics[0]) };
  }
}
