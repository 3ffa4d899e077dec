// Where the products of a compilation go.
import { basename, dirname, join, parse, relative, resolve, sep } from 'node:path';
import { inlineMapComment, mapComment, type SourceMap } from '../emit/source-map.js';
import { OptionError } from '../options.js';
import type { TranspileResult } from '../pipeline.js';
import { inFolder } from '../source/paths.js';
import { STANDARD_STREAM, writeOutputs, writeStandardOutput } from './files.js';

function commonFolder(paths: string[]): string {
  let folder = dirname(paths[0]);
  const holdsAll = (): boolean =>
    paths.every((path) => relative(folder, path).split(sep)[0] !== '..');
  while (!holdsAll()) folder = dirname(folder);
  return folder;
}

/** The files keep their places below the folder that holds them all. */
export function pathsInFolder(inputs: string[], folder: string, extension: string): string[] {
  const root = commonFolder(inputs.map((input) => resolve(input)));
  const sources = new Map<string, string>();
  return inputs.map((input) => {
    const { dir, name } = parse(relative(root, resolve(input)));
    const output = inFolder(folder, join(dir, `${name}.${extension}`));
    if (sources.has(output)) {
      throw new OptionError(`${sources.get(output)} and ${input} would both become ${output}`);
    }
    sources.set(output, input);
    return output;
  });
}

function seenFrom(folder: string, map: SourceMap): SourceMap {
  return {
    ...map,
    sources: map.sources.map((source) => relative(folder, source).replaceAll(sep, '/')),
  };
}

export async function writeProducts(
  path: string,
  { code, map, declarations, files }: TranspileResult,
): Promise<void> {
  if (path === STANDARD_STREAM) {
    return writeStandardOutput(map ? code + inlineMapComment(map) : code);
  }
  const name = basename(path);
  const outputs = [
    { path, text: map ? code + mapComment(`${encodeURIComponent(name)}.map`) : code },
  ];
  if (map) {
    const text = JSON.stringify({ ...seenFrom(dirname(path), map), file: name });
    outputs.push({ path: `${path}.map`, text });
  }
  if (declarations) {
    outputs.push({ path: path.replace(/(?:\.([cm]?)[jt]s)?$/i, '.d.$1ts'), text: declarations });
  }
  writeOutputs(outputs, files);
}
