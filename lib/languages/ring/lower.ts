import type * as t from '@babel/types';
import { encodeText } from '../../../runtime/host/text.js';
import * as b from '../../emit/builders.js';
import type { LoweredProgram, Output } from '../../emit/program.js';
import * as types from '../../emit/type-builders.js';
import type { Compilation } from '../../source/compilation.js';
import type { Analysis } from './analyze.js';
import { lowerDefinitions } from './lowering/definitions.js';
import { lowerExports } from './lowering/exports.js';
import { Unit } from './lowering/unit.js';

/** Ring calls `main` after the top-level code, from the line where that code ends. */
function lowerStart(unit: Unit): t.Expression {
  const { top, functions, routines } = unit.analysis.program;
  const main = functions.get('main');
  if (!main) return unit.id(top);
  const firstDefinition = routines.find(
    ({ kind, file }) => file === top.file && (kind === 'function' || kind === 'region'),
  );
  const line = top.file.lineOf(firstDefinition?.pos ?? top.file.end);
  const callee =
    main.parameters.length === 0
      ? unit.id(main)
      : b.arrow([], unit.runtime.call('fail', [b.string('R19')]));
  return b.arrow(
    [],
    [
      b.statement(b.call(unit.id(top))),
      b.statement(unit.runtime.call('callMain', [callee, b.number(line)])),
    ],
  );
}

export function lower(
  analysis: Analysis,
  output: Output,
  compilation: Compilation,
): LoweredProgram {
  const unit = new Unit(analysis, output, compilation);
  const { top } = analysis.program;
  const body = lowerDefinitions(unit);
  const error = b.id('error', types.unknown);
  const explain = b.arrow(
    [error],
    unit.runtime.call('explainError', [b.id('error'), b.string(encodeText(top.file.name))]),
  );
  return {
    body,
    hooks: { main: lowerStart(unit), setUp: unit.id(top), explain },
    exports: lowerExports(unit),
  };
}
