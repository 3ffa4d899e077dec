import type * as t from '@babel/types';
import * as b from '../../emit/builders.js';
import type { LoweredProgram, Output } from '../../emit/program.js';
import type { Compilation } from '../../source/compilation.js';
import { flatMap } from '../../structures/collections.js';
import { subValue } from './lowering/definitions.js';
import { lowerExports } from './lowering/exports.js';
import { install, provideCompilers, provideLibrary, runFlagged } from './lowering/loading.js';
import { ProgramContext } from './lowering/program-context.js';
import { lowerSub } from './lowering/subs.js';
import type { Plan } from './passes/plan.js';

/** The last sub that is marked `:main`, or else the first. */
function mainOf(program: ProgramContext): t.Expression[] {
  const { main, features } = program.plan;
  const sub = main.subs.findLast(({ flags }) => flags.has('main')) ?? main.subs.at(0);
  if (!sub) return [];
  const value = subValue(sub, program);
  return [features.hasContinuations ? program.runtime.call('withRootFrame', [value]) : value];
}

export function lower(plan: Plan, output: Output, compilation: Compilation): LoweredProgram {
  const program = new ProgramContext(plan, output, compilation);
  const { names, runtime } = program;
  const { main, libraries, features } = plan;
  const functions = flatMap(plan.subs.keys(), (sub) => lowerSub(sub, program));

  const loading = [
    ...libraries.map((library) => provideLibrary(library, program)),
    ...install(main, program),
    ...runFlagged(main, ['postcomp'], program),
  ];
  if (features.compiles) loading.unshift(provideCompilers(program));
  const load = names.declareUnused('load');
  const loadAndRun = (...flags: ('init' | 'load')[]): t.Expression => {
    const runs = runFlagged(main, flags, program);
    return runs.length === 0 ? b.id(load) : b.arrow([], [b.statement(b.call(b.id(load))), ...runs]);
  };
  const hooks = {
    main: b.arrow([], runtime.call('runProgram', [loadAndRun('init'), ...mainOf(program)])),
    setUp: loadAndRun('init', 'load'),
    explain: runtime.use('explain'),
  };
  const exports = lowerExports(main.subs, program);
  const body = [...functions, ...program.constants, b.functionDeclaration(b.id(load), [], loading)];
  return { body, hooks, exports, needsThread: features.recursesDeeply, tuning: 'widenInlining' };
}
