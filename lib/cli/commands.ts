import type { Program } from '../../runtime/host/program.js';
import type { LanguageName } from '../languages/table.js';
import type { TranspileOptions } from '../options.js';
import { compileFile } from './compile-file.js';
import { STANDARD_STREAM, writeOutput, writeStandardOutput } from './files.js';
import { reportFailure } from './report.js';

export interface Flags extends Pick<TranspileOptions, 'dialect' | 'target' | 'runtime'> {
  lang?: LanguageName;
  include?: string[];
  output?: string;
}

function sourceOptions({ lang, dialect, include }: Flags): TranspileOptions {
  return { lang, dialect, includePaths: include };
}

export async function build(path: string, flags: Flags): Promise<void> {
  const { output = STANDARD_STREAM, runtime } = flags;
  const target = flags.target ?? (/\.m?ts$/i.test(output) ? 'ts' : 'js');
  const { code, files } = await compileFile(path, { ...sourceOptions(flags), target, runtime });
  if (output === STANDARD_STREAM) await writeStandardOutput(code);
  else writeOutput(output, code, files);
}

export async function run(path: string, args: string[], flags: Flags): Promise<void> {
  const { code } = await compileFile(path, { ...sourceOptions(flags), executable: false });
  const url = `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;
  const module: { default: Program<unknown> } = await import(url);
  module.default.start(args, url);
}

export async function check(paths: string[], flags: Flags): Promise<void> {
  for (const path of paths) await compileFile(path, sourceOptions(flags)).catch(reportFailure);
}
