import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { normalize, resolve } from 'pathe';
import { createUnplugin, type FilterPattern, type UnpluginMessage } from 'unplugin';
import { LANGUAGES } from '../languages/table.js';
import { declarationPathOf, languageOfFile, type TranspileOptions } from '../options.js';
import { type Diagnostic, formatDiagnostic, TranspileError } from '../source/diagnostics.js';
import { compileImport } from './compile-import.js';

export interface PluginOptions extends Pick<
  TranspileOptions,
  'lang' | 'dialect' | 'includePaths' | 'runtime' | 'sourceMap'
> {
  /** Globs or patterns. Only these files are compiled; with `lang`, whatever their extension. */
  include?: FilterPattern;
  exclude?: FilterPattern;
  /** Keeps a `NAME.d.EXT.ts` beside each compiled file, for editors and `tsc`. */
  dts?: boolean;
}

const EXTENSIONS = LANGUAGES.flatMap(({ extensions }) => extensions.map((each) => each.slice(1)));
const PROGRAM = new RegExp(String.raw`\.(?:${EXTENSIONS.join('|')})(?:\?|$)`, 'i');
/** Vite's ways to import a file as an asset, and modules that other plugins make up. */
const NOT_OURS = /[?&](?:raw|url)\b|^\0/;

/** The runtime's modules refer to each other on purpose, which is nothing for a user to hear of. */
function isCycleInRuntime({ code, ids = [] }: { code?: string; ids?: string[] }): boolean {
  if (code !== 'CIRCULAR_DEPENDENCY') return false;
  const runtime = resolve(createRequire(import.meta.url).resolve('#package'), '../dist/runtime');
  return ids.every((id) => normalize(id).startsWith(runtime));
}

function writeIfChanged(path: string, text: string): void {
  // Writing the same text again would wake every watcher.
  if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text);
}

/** One plugin serves all languages, so a dialect is passed over where it is another language's. */
function dialectFor(path: string, dialect: string | undefined): string | undefined {
  const owners = LANGUAGES.filter(({ dialects }) => dialects.some((each) => each === dialect));
  const language = languageOfFile(path);
  const isForeign =
    owners.length > 0 && language && !owners.some(({ name }) => name === language.name);
  return isForeign ? undefined : dialect;
}

/** Rollup and Vite stop at the first error, so it carries the others. webpack shows only a text. */
function messagesFor(diagnostics: Diagnostic[], framework: string): UnpluginMessage[] {
  const messages = diagnostics.map((diagnostic) => {
    const { file, line, column, frame } = diagnostic;
    const message = framework === 'webpack' ? formatDiagnostic(diagnostic) : diagnostic.message;
    return {
      message,
      frame,
      id: resolve(file),
      loc: { file: resolve(file), line, column: column - 1 },
    };
  });
  const [first, ...others] = diagnostics;
  if (first?.severity !== 'error' || framework === 'esbuild' || framework === 'webpack') {
    return messages;
  }
  return [{ ...messages[0], message: [first.message, ...others.map(formatDiagnostic)].join('\n') }];
}

export const unplugin = createUnplugin<PluginOptions | undefined, false>(
  (pluginOptions = {}, { framework }) => {
    const { include, exclude, dts = false, dialect, ...options } = pluginOptions;
    const takesAnyExtension = options.lang !== undefined && include !== undefined;
    return {
      name: 'pentaglot',
      enforce: 'pre',
      esbuild: { loader: 'js' },
      rollup: { onLog: (_, log) => !isCycleInRuntime(log) },
      vite: { onLog: (_, log) => !isCycleInRuntime(log) },
      loadInclude: (id) => (takesAnyExtension || PROGRAM.test(id)) && !NOT_OURS.test(id),
      load: {
        filter: { id: { include, exclude } },
        handler(id) {
          const path = id.replace(/\?[^/]*$/, '');
          const watch = (files: string[]): void =>
            files.forEach((file) => this.addWatchFile(resolve(file)));
          const warn = (warnings: Diagnostic[]): void =>
            messagesFor(warnings, framework).forEach((message) => this.warn(message));
          try {
            const result = compileImport(
              path,
              { ...options, dialect: dialectFor(path, dialect), dts, executable: false },
              normalize,
            );
            watch(result.files);
            warn(result.warnings);
            if (result.declarations) writeIfChanged(declarationPathOf(path), result.declarations);
            return { code: result.code, map: result.map };
          } catch (error) {
            if (!(error instanceof TranspileError)) throw error;
            watch([...error.files, ...error.missing]);
            warn(error.warnings);
            for (const message of messagesFor(error.diagnostics, framework)) this.error(message);
            // A module with no known exports spares its importers errors of their own.
            return 'module.exports = {};';
          }
        },
      },
    };
  },
);
