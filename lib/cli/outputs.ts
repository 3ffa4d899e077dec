// Where the products of a compilation go.
import { basename, dirname, join, parse, relative, resolve, sep } from 'node:path';
import { inlineMapComment, mapComment, type SourceMap } from '../emit/source-map.js';
import { OptionError } from '../options.js';
import type { TranspileResult } from '../pipeline.js';
import { inFolder } from '../source/paths.js';
import {
  isStream,
  type OutputFile,
  placeOf,
  STANDARD_STREAM,
  writeOutputs,
  writeStandardOutput,
  writing,
} from './files.js';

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

/** Goes by real paths, as Node and the bundlers do when they read a module. */
function seenFrom(folder: string, map: SourceMap, files: readonly string[]): SourceMap {
  const start = placeOf(folder);
  const onDisk = new Set(files);
  const pathTo = (source: string): string => {
    // Only its folder is resolved: a source may be a pipe, which has no real path.
    const place = onDisk.has(source) ? join(placeOf(dirname(source)), basename(source)) : source;
    return relative(start, place).replaceAll(sep, '/');
  };
  return { ...map, sources: map.sources.map(pathTo) };
}

function moduleWithMap(path: string, { code, map, files }: TranspileResult): OutputFile[] {
  if (!map) return [{ path, text: code }];
  if (isStream(path)) return [{ path, text: code + inlineMapComment(map) }];
  const name = basename(path);
  const moved = writing(path, () => seenFrom(dirname(path), map, files));
  return [
    { path, text: code + mapComment(`${encodeURIComponent(name)}.map`) },
    { path: `${path}.map`, text: JSON.stringify({ ...moved, file: name }) },
  ];
}

export async function writeProducts(path: string, result: TranspileResult): Promise<void> {
  const { declarations, files } = result;
  const outputs = moduleWithMap(path, result);
  if (path === STANDARD_STREAM) return writeStandardOutput(outputs[0].text);
  if (declarations) {
    outputs.push({ path: path.replace(/(?:\.([cm]?)[jt]s)?$/i, '.d.$1ts'), text: declarations });
  }
  writeOutputs(outputs, files);
}
