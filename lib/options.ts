import { extname } from 'pathe';
import type { ModuleOptions } from './emit/module.js';
import { type Language, type LanguageName, LANGUAGES } from './languages/table.js';
import { defaultFileAccess, type FileAccess } from './source/file-access.js';
import { alternatives, didYouMean } from './source/wording.js';

export interface TranspileOptions
  extends Partial<Pick<FileAccess, 'readFile' | 'readDirectory'>>, Partial<ModuleOptions> {
  /** Names the source in messages, gives its language, and is where loaded files are sought from. */
  filename?: string;
  lang?: LanguageName;
  dialect?: string;
  /** More folders in which to seek loaded files. */
  includePaths?: readonly string[];
}

export interface Settings extends ModuleOptions {
  filename: string;
  language: Language;
  dialect: string | undefined;
  includePaths: readonly string[];
  access: FileAccess;
}

/** The compiler was called wrongly; the program may be fine. */
export class OptionError extends TypeError {
  override readonly name = 'OptionError';
}

const languages: readonly Language[] = LANGUAGES;

export function languageOfFile(filename: string): Language | undefined {
  const extension = extname(filename).toLowerCase();
  return languages.find(({ extensions }) => extensions.includes(extension));
}

/** Where TypeScript, with `allowArbitraryExtensions`, seeks the types of an imported source. */
export function declarationPathOf(filename: string): string {
  return filename.replace(/(\.[^./\\]*)?$/, '.d$1.ts');
}

function choose<Choice extends string>(
  what: string,
  value: string,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((each) => each === value);
  if (choice !== undefined) return choice;
  const hint = didYouMean(value, choices) || `; choose ${alternatives(choices)}`;
  throw new OptionError(`unknown ${what} '${value}'${hint}`);
}

function chooseLanguage({ lang, filename }: TranspileOptions): Language {
  const names = languages.map(({ name }) => name);
  if (lang !== undefined) return languages[names.indexOf(choose('language', lang, names))];
  const language = languageOfFile(filename ?? '');
  if (language) return language;
  const known = alternatives(languages.flatMap(({ extensions }) => extensions));
  const cause = filename
    ? `the extension of ${filename} is not ${known}`
    : 'the source has no name';
  throw new OptionError(`cannot tell the language: ${cause}; name it with --lang`);
}

function chooseDialect({ name, dialects }: Language, dialect?: string): string | undefined {
  if (dialect === undefined) return undefined;
  if (dialects.length === 0) throw new OptionError(`${name} has no dialects`);
  return choose(`${name} dialect`, String(dialect), dialects);
}

export function resolveOptions(options: TranspileOptions): Settings {
  const { readFile, readDirectory } = options;
  const language = chooseLanguage(options);
  const target = choose('target', options.target ?? 'js', ['js', 'ts']);
  const usualRuntime = target === 'ts' ? 'import' : 'inline';
  const runtime = choose('runtime', options.runtime ?? usualRuntime, ['inline', 'import']);
  if (target === 'ts' && runtime === 'inline') {
    throw new OptionError('TypeScript output imports its runtime; it cannot be inlined');
  }
  const includePaths = options.includePaths ?? [];
  if (!Array.isArray(includePaths)) throw new OptionError('includePaths must be an array');
  return {
    filename: options.filename ?? '<stdin>',
    language,
    dialect: chooseDialect(language, options.dialect),
    includePaths,
    access: readFile ? { readFile, readDirectory } : defaultFileAccess(),
    target,
    runtime,
    executable: options.executable ?? true,
    sourceMap: options.sourceMap ?? true,
    dts: options.dts ?? true,
    resolveRuntime: options.resolveRuntime ?? ((specifier) => specifier),
  };
}
