import type { Caller } from '../../../runtime/parrot/loading/compilers.js';
import { DEFAULT_HLL } from '../../../runtime/parrot/namespaces/namespace.js';
import type { Compilation } from '../../source/compilation.js';
import type { Origin } from './analysis/file-scope.js';
import { analyzeLibraries } from './analysis/libraries.js';
import { analyzeUnit } from './analysis/unit.js';
import type { Item } from './ast.js';
import { type Plan, planProgram } from './passes/plan.js';

/** @param caller the program that compiles this code as it runs, if one does */
export function analyze(items: Item[], compilation: Compilation, caller?: Caller): Plan {
  const origin: Origin = caller
    ? { kind: 'evaluated', hll: caller.hll, types: caller.types }
    : { kind: 'program', hll: DEFAULT_HLL };
  const main = analyzeUnit(items, compilation.report, origin);
  compilation.report.stopOnErrors();
  return planProgram({ main, libraries: analyzeLibraries(main, compilation) }, caller?.features);
}
