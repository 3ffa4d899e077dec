import type * as t from '@babel/types';
import { encodeText } from '../../../runtime/host/text.js';
import * as b from '../../emit/builders.js';
import type { LoweredProgram, Output } from '../../emit/program.js';
import * as types from '../../emit/type-builders.js';
import type { Compilation } from '../../source/compilation.js';
import type { Analysis } from './analyze.js';
import { lowerDefinitions } from './lowering/definitions.js';
import { lowerExports } from './lowering/exports.js';
import { ProgramContext } from './lowering/program-context.js';

function lowerMain(program: ProgramContext): t.Expression | undefined {
  const { functions, survey } = program.analysis;
  const main = functions.get('main');
  if (!main) return survey.isOpen ? program.runtime.use('lateMain') : undefined;
  return main.parameters.length === 0
    ? program.id(main)
    : b.arrow([], program.runtime.call('fail', [b.string('R19')]));
}

/** Ring calls `main` after the top-level code, from the line where that code ends. */
function lowerStart(program: ProgramContext): t.Expression {
  const { top, routines } = program.analysis;
  const main = lowerMain(program);
  if (!main) return program.id(top);
  const firstDefinition = routines.find(
    ({ kind, file }) => file === top.file && (kind === 'function' || kind === 'region'),
  );
  const line = top.file.lineOf(firstDefinition?.pos ?? top.file.end);
  return b.arrow(
    [],
    [
      b.statement(b.call(program.id(top))),
      b.statement(program.runtime.call('callMain', [main, b.number(line)])),
    ],
  );
}

export function lower(
  analysis: Analysis,
  output: Output,
  compilation: Compilation,
): LoweredProgram {
  const program = new ProgramContext(analysis, output, compilation);
  const { top } = analysis;
  const body = lowerDefinitions(program);
  const error = b.id('error', types.unknown);
  const explain = b.arrow(
    [error],
    program.runtime.call('explainError', [b.id('error'), b.string(encodeText(top.file.name))]),
  );
  return {
    body,
    hooks: { main: lowerStart(program), setUp: program.id(top), explain },
    exports: lowerExports(program),
  };
}
