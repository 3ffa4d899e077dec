import type { Frontend } from '../languages/frontend.js';
import { resolveOptions, type TranspileOptions } from '../options.js';
import { compile, type TranspileResult } from '../pipeline.js';
import { readSource, STANDARD_STREAM } from './files.js';
import { printDiagnostics } from './report.js';

/** Like `transpile()`, but it loads only the language in use, so that the command starts fast. */
export async function compileFile(
  path: string,
  options: TranspileOptions,
): Promise<TranspileResult> {
  const settings = resolveOptions({
    ...options,
    filename: path === STANDARD_STREAM ? undefined : path,
  });
  const source = await readSource(path);
  const language: { frontend: Frontend } = await import(
    `../languages/${settings.language.folder}/index.js`
  );
  const result = compile(source, language.frontend, settings);
  printDiagnostics(result.warnings);
  return result;
}
