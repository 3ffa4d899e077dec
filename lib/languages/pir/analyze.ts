import type { CallFeatures } from '../../../runtime/parrot/loading/compilers.js';
import type { Compilation } from '../../source/compilation.js';
import { analyzeLibraries } from './analysis/libraries.js';
import { analyzeUnit } from './analysis/unit.js';
import type { Item } from './ast.js';
import { type Plan, planProgram } from './passes/plan.js';

/** @param host for code that a program compiles as it runs, the features of that program */
export function analyze(items: Item[], compilation: Compilation, host?: CallFeatures): Plan {
  const main = analyzeUnit(items, compilation.report, host !== undefined);
  compilation.report.stopOnErrors();
  return planProgram({ main, libraries: analyzeLibraries(main, compilation) }, host);
}
