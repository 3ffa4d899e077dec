import type { Program } from '../../runtime/host/interface.js';
import type { LanguageName } from '../languages/table.js';
import { declarationPathOf, OptionError, type TranspileOptions } from '../options.js';
import type { TranspileResult } from '../pipeline.js';
import { compileFile } from './compile-file.js';
import { isStream, STANDARD_STREAM, writeOutputs } from './files.js';
import { pathsInFolder, writeProducts } from './outputs.js';
import { reportFailure } from './report.js';
import { watch } from './watch.js';

export interface Flags extends Pick<
  TranspileOptions,
  'dialect' | 'target' | 'runtime' | 'sourceMap' | 'dts'
> {
  lang?: LanguageName;
  include?: string[];
  output?: string;
  outDir?: string;
  watch?: boolean;
}

function sourceOptions({
  lang,
  dialect,
  include,
  sourceMap = false,
  dts = false,
}: Flags): TranspileOptions {
  return { lang, dialect, includePaths: include, sourceMap, dts };
}

function refuseIf(isWrong: boolean | undefined, message: string): void {
  if (isWrong) throw new OptionError(message);
}

function outputPaths(paths: string[], flags: Flags, extension: string): string[] {
  const { outDir, output = STANDARD_STREAM } = flags;
  const readsInput = paths.includes(STANDARD_STREAM);
  refuseIf(flags.watch && readsInput, 'standard input cannot be watched');
  if (outDir !== undefined) {
    refuseIf(flags.output !== undefined, 'give either -o or --out-dir, not both');
    refuseIf(readsInput, 'standard input has no name for --out-dir; use -o');
    return pathsInFolder(paths, outDir, extension);
  }
  refuseIf(paths.length > 1, 'several files need --out-dir');
  refuseIf(flags.dts && isStream(output), '--dts needs -o with a file, or --out-dir');
  refuseIf(flags.watch && output === STANDARD_STREAM, '--watch needs -o or --out-dir');
  return [output];
}

export async function build(paths: string[], flags: Flags): Promise<void> {
  const target = flags.target ?? (/\.m?ts$/i.test(flags.output ?? '') ? 'ts' : 'js');
  const options = { ...sourceOptions(flags), target, runtime: flags.runtime };
  const outputs = outputPaths(paths, flags, target);
  for (const [index, path] of paths.entries()) {
    const compile = (): Promise<TranspileResult> => compileFile(path, options);
    const write = (result: TranspileResult): Promise<void> =>
      writeProducts(outputs[index], { ...result, files: [...result.files, ...paths] });
    await (flags.watch ? watch(path, compile, write) : compile().then(write).catch(reportFailure));
  }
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

export async function types(paths: string[], flags: Flags): Promise<void> {
  refuseIf(paths.includes(STANDARD_STREAM), 'standard input has no place for its declarations');
  for (const path of paths) {
    await compileFile(path, { ...sourceOptions(flags), dts: true })
      .then(({ declarations = '', files }) =>
        writeOutputs([{ path: declarationPathOf(path), text: declarations }], files),
      )
      .catch(reportFailure);
  }
}
