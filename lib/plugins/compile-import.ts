import { createRequire } from 'node:module';
import { transpile, type TranspileOptions, type TranspileResult } from '../index.js';
import { readSourceFile } from '../source/file-access.js';

/**
 * Compiles a file that JavaScript imports. It takes its runtime from this very package, wherever
 * the file lies, so that all modules share one copy.
 *
 * @param spell turns the path of a runtime module into a specifier
 */
export function compileImport(
  path: string,
  options: TranspileOptions,
  spell: (path: string) => string,
): TranspileResult {
  const { resolve } = createRequire(import.meta.url);
  return transpile(readSourceFile(path), {
    runtime: 'import',
    resolveRuntime: (specifier) => spell(resolve(specifier)),
    ...options,
    filename: path,
    target: 'js',
  });
}
