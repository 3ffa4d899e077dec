import { isStackOverflow } from '../runtime/host/faults.js';
import { withinBudgets } from './emit/growth.js';
import { detach, type DetachedProgram, emitModule, type EmittedModule } from './emit/module.js';
import { type LoweredProgram, Output } from './emit/program.js';
import type { Frontend } from './languages/frontend.js';
import type { Settings } from './options.js';
import { Compilation } from './source/compilation.js';
import type { Diagnostic } from './source/diagnostics.js';
import { hiddenLines } from './source/hidden-lines.js';
import { foundLookalike, HIDDEN_LINE, TOO_DEEP } from './source/messages.js';
import { placeOfWork } from './source/progress.js';
import type { SourceFile } from './source/source-set.js';

export interface TranspileResult extends EmittedModule {
  warnings: Diagnostic[];
  /** The source and every file that it loaded, except those of our own libraries. */
  files: string[];
}

function lowerFile(
  file: SourceFile,
  frontend: Frontend,
  output: Output,
  compilation: Compilation,
): LoweredProgram {
  const { sources, report } = compilation;
  const analysis = frontend.analyze(frontend.parse(file, compilation), compilation);
  for (const pos of hiddenLines(sources)) report.warn(pos, foundLookalike(HIDDEN_LINE));
  report.stopOnErrors();
  const program = frontend.lower(analysis, output, compilation);
  report.stopOnErrors();
  return program;
}

/** A function of its own, so that the trees of a large program are freed before it is printed. */
function translate(
  file: SourceFile,
  frontend: Frontend,
  output: Output,
  compilation: Compilation,
  settings: Settings,
): DetachedProgram {
  const lower = (): LoweredProgram => lowerFile(file, frontend, output, compilation);
  return detach(withinBudgets(file, compilation, lower), settings);
}

export function compile(
  source: string | Uint8Array,
  frontend: Frontend,
  settings: Settings,
): TranspileResult {
  const compilation = new Compilation({ ...settings, language: settings.language.name });
  const { sources, report } = compilation;
  const file = compilation.addFile(settings.filename, source);
  try {
    const output = new Output();
    const program = translate(file, frontend, output, compilation, settings);
    const module = emitModule(program, output, frontend.runtime, compilation, settings);
    return { ...module, warnings: report.warnings, files: sources.namesOfUserFiles() };
  } catch (error) {
    if (isStackOverflow(error)) report.fatal(placeOfWork(), TOO_DEEP);
    throw error;
  }
}
