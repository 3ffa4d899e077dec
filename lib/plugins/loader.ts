// Node's module hooks, which register.ts installs.
import { writeSync } from 'node:fs';
import type { LoadHook } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { inlineMapComment } from '../emit/source-map.js';
import { languageOfFile } from '../options.js';
import { type Diagnostic, formatDiagnostic, TranspileError } from '../source/diagnostics.js';
import { compileImport } from './compile-import.js';

const toUrl = (path: string): string => pathToFileURL(path).href;

function show(warnings: Diagnostic[]): void {
  for (const warning of warnings) writeSync(2, `${formatDiagnostic(warning)}\n`);
}

export const load: LoadHook = (url, context, nextLoad) => {
  if (!url.startsWith('file:') || !languageOfFile(fileURLToPath(url))) {
    return nextLoad(url, context);
  }
  try {
    const { code, map, warnings } = compileImport(fileURLToPath(url), { dts: false }, toUrl);
    show(warnings);
    const comment = map ? inlineMapComment({ ...map, sources: map.sources.map(toUrl) }) : '';
    return { format: 'module', source: code + comment, shortCircuit: true };
  } catch (error) {
    if (error instanceof TranspileError) show(error.warnings);
    throw error;
  }
};
