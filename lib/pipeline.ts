import { isStackOverflow } from '../runtime/host/faults.js';
import { emitModule, type EmittedModule } from './emit/module.js';
import { Output } from './emit/program.js';
import type { Frontend } from './languages/frontend.js';
import type { Settings } from './options.js';
import { Compilation } from './source/compilation.js';
import type { Diagnostic } from './source/diagnostics.js';
import { TOO_DEEP } from './source/parse.js';

export interface TranspileResult extends EmittedModule {
  warnings: Diagnostic[];
  /** The source and every file that it loaded. */
  files: string[];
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
    const syntax = frontend.parse(file, compilation);
    const analysis = frontend.analyze(syntax, compilation);
    report.stopOnErrors();
    const output = new Output();
    const program = frontend.lower(analysis, output, compilation);
    report.stopOnErrors();
    const module = emitModule(program, output, frontend.runtime, sources, settings);
    return { ...module, warnings: report.warnings, files: sources.files.map(({ name }) => name) };
  } catch (error) {
    if (isStackOverflow(error)) report.fatal(file.start, TOO_DEEP);
    throw error;
  }
}
