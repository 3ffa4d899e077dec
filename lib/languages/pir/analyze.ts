import type { Compilation } from '../../source/compilation.js';
import { analyzeLibraries } from './analysis/libraries.js';
import { analyzeUnit } from './analysis/unit.js';
import type { Item } from './ast.js';
import { type Plan, planProgram } from './passes/plan.js';

export function analyze(items: Item[], compilation: Compilation, isEvaluated = false): Plan {
  const main = analyzeUnit(items, compilation.report, isEvaluated);
  compilation.report.stopOnErrors();
  return planProgram({ main, libraries: analyzeLibraries(main, compilation) }, isEvaluated);
}
