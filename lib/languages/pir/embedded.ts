// The compiler that a program with `compreg` carries. It reads no files.
import type * as t from '@babel/types';
import { toBytes } from '../../../runtime/host/text.js';
import type { Caller, EmbeddedCompiler } from '../../../runtime/parrot/loading/compilers.js';
import * as b from '../../emit/builders.js';
import { compileFragment } from '../../emit/fragment.js';
import { withinBudgets } from '../../emit/growth.js';
import { Output } from '../../emit/program.js';
import { Compilation } from '../../source/compilation.js';
import { formatHeadline, TranspileError } from '../../source/diagnostics.js';
import type { SourceFile } from '../../source/source-set.js';
import { analyze } from './analyze.js';
import { subValue } from './lowering/definitions.js';
import { install, runFlagged } from './lowering/loading.js';
import { ProgramContext } from './lowering/program-context.js';
import { lowerSub } from './lowering/subs.js';
import { parse } from './parse.js';

function translate(
  file: SourceFile,
  output: Output,
  compilation: Compilation,
  caller: Caller,
): t.Statement[] {
  const plan = analyze(parse(file, compilation), compilation, caller);
  const program = new ProgramContext(plan, output, compilation);
  const { main } = plan;
  const functions = main.subs.flatMap((sub) => lowerSub(sub, program));
  const loading = [
    ...install(main, program),
    ...runFlagged(main, ['init'], program),
    b.returns(b.array(main.subs.map((sub) => subValue(sub, program)))),
  ];
  return [...functions, ...program.constants, ...loading];
}

export const compile: EmbeddedCompiler['compile'] = (source, language, name, caller) => {
  const compilation = new Compilation({ language });
  try {
    const file = compilation.addFile(name, toBytes(source));
    const output = new Output();
    const statements = withinBudgets(file, compilation, () =>
      translate(file, output, compilation, caller),
    );
    return compileFragment(statements, output, compilation);
  } catch (error) {
    if (!(error instanceof TranspileError)) throw error;
    return formatHeadline(error.diagnostics[0]);
  }
};
