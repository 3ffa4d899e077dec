import type { TextOrBytes } from '../runtime/host/interface.js';
import { textOrBytes } from '../runtime/host/kinds.js';
import { frontend as cl } from './languages/cl/index.js';
import type { Frontend } from './languages/frontend.js';
import { frontend as pir } from './languages/pir/index.js';
import { frontend as ring } from './languages/ring/index.js';
import { frontend as ruri } from './languages/ruri/index.js';
import { frontend as t3x } from './languages/t3x/index.js';
import { resolveOptions, type TranspileOptions } from './options.js';
import { compile, type TranspileResult } from './pipeline.js';

export type { SourceMap } from './emit/source-map.js';
export { type Language, type LanguageName, LANGUAGES } from './languages/table.js';
export { OptionError, type TranspileOptions } from './options.js';
export type { TranspileResult } from './pipeline.js';
export { type Diagnostic, formatDiagnostic, TranspileError } from './source/diagnostics.js';

const FRONTENDS: Record<string, Frontend> = { cl, pir, ring, ruri, t3x };

/** Compiles a program to an ES module. Throws a TranspileError where the program has faults. */
export function transpile(source: TextOrBytes, options: TranspileOptions = {}): TranspileResult {
  const settings = resolveOptions(options);
  return compile(textOrBytes(source, 'the source'), FRONTENDS[settings.language.folder], settings);
}
