// Node's module hooks, which register.ts installs.
import { writeSync } from 'node:fs';
import type { LoadHook } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { inlineMapComment } from '../emit/source-map.js';
import { languageOfFile } from '../options.js';
import { formatDiagnostic } from '../source/diagnostics.js';
import { compileImport } from './compile-import.js';

const toUrl = (path: string): string => pathToFileURL(path).href;

export const load: LoadHook = (url, context, nextLoad) => {
  if (!url.startsWith('file:') || !languageOfFile(fileURLToPath(url))) {
    return nextLoad(url, context);
  }
  const { code, map, warnings } = compileImport(fileURLToPath(url), { dts: false }, toUrl);
  for (const warning of warnings) writeSync(2, `${formatDiagnostic(warning)}\n`);
  const comment = map ? inlineMapComment({ ...map, sources: map.sources.map(toUrl) }) : '';
  return { format: 'module', source: code + comment, shortCircuit: true };
};
