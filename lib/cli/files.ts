// The command's own reading and writing, with failures in plain words.
import * as fs from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { isClosedPipe } from '../../runtime/host/faults.js';
import { causeOf, ifVisible, MOST_TO_READ, readSourceFile } from '../source/file-access.js';
import { inFolder } from '../source/paths.js';

/** A file could not be read or written. */
export class FileError extends Error {
  constructor(action: string, cause: unknown) {
    super(`cannot ${action}: ${causeOf(cause)}`);
  }
}

export const STANDARD_STREAM = '-';

async function readStandardInput(): Promise<Buffer> {
  // Node's stream takes a folder for an empty file.
  if (fs.fstatSync(0).isDirectory()) throw new Error('it is a folder');
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    chunks.push(chunk);
    size += chunk.length;
    if (size >= MOST_TO_READ) break;
  }
  return Buffer.concat(chunks);
}

export async function readSource(path: string): Promise<Uint8Array> {
  try {
    return path === STANDARD_STREAM ? await readStandardInput() : readSourceFile(path);
  } catch (error) {
    throw new FileError(`read ${path}`, error);
  }
}

function writeToStream(text: string): Promise<void> {
  return new Promise((done, fail) => {
    const finish = (error?: Error | null): void => {
      if (error && !isClosedPipe(error)) fail(error);
      else done();
    };
    process.stdout.once('error', finish).write(text, finish);
  });
}

export async function writeStandardOutput(text: string): Promise<void> {
  try {
    // Node's stream overlooks a file that takes only part of a write, as on a disk that fills up.
    if (fs.fstatSync(1).isFile()) fs.writeFileSync(1, text);
    else await writeToStream(text);
  } catch (error) {
    throw new FileError('write the output', error);
  }
}

function statusOf(path: string): fs.BigIntStats | undefined {
  return fs.statSync(path, { bigint: true, throwIfNoEntry: false });
}

/** The real path of a file or a folder, or the one that it will have once it is made. */
export function placeOf(path: string): string {
  if (statusOf(path) || dirname(path) === path) return fs.realpathSync.native(path);
  const folder = placeOf(dirname(path));
  const place = join(folder, basename(path));
  if (statusOf(place)) return fs.realpathSync.native(place);
  if (!fs.lstatSync(place, { throwIfNoEntry: false })) return place;
  const link = fs.readlinkSync(place);
  const target = isAbsolute(link) ? link : inFolder(folder, link);
  // No folder is made for a dangling link, so its own must be there.
  return placeOf(join(fs.realpathSync.native(dirname(target)), basename(target)));
}

function checkDestination(path: string, inputs: readonly string[]): void {
  if (path.endsWith('/') || path.endsWith(sep)) throw new Error('it names a folder; use --out-dir');
  // Until its folders exist, a path such as `new/../a.ring` hides what it names.
  const existing = statusOf(path) ?? statusOf(placeOf(path));
  if (existing?.isDirectory()) throw new Error('it is a folder');
  const isSame = (input: string): boolean => {
    const other =
      input === STANDARD_STREAM
        ? fs.fstatSync(0, { bigint: true })
        : ifVisible(() => statusOf(input));
    return other?.ino === existing?.ino && other?.dev === existing?.dev;
  };
  if (existing?.isFile() && inputs.some(isSame)) throw new Error('it is an input of the program');
}

/** A device or a pipe cannot be replaced, only written to, and has no files beside it. */
export function isStream(path: string): boolean {
  if (path === STANDARD_STREAM) return true;
  const status = ifVisible(() => statusOf(path));
  return status !== undefined && !status.isFile() && !status.isDirectory();
}

function writeToDevice(path: string, text: string): void {
  try {
    fs.writeFileSync(path, text);
  } catch (error) {
    if (!isClosedPipe(error)) throw error;
  }
}

/** Writes the text beside its place, and gives the step that puts it there. */
function stage(path: string, text: string, temporaries: string[]): () => void {
  if (!statusOf(path)) fs.mkdirSync(dirname(path), { recursive: true });
  if (isStream(path)) return () => writeToDevice(path, text);
  const existing = statusOf(path);
  const target = placeOf(path);
  const temporary = join(dirname(target), `.transpile-${process.pid}-${temporaries.length}.tmp`);
  temporaries.push(temporary);
  fs.writeFileSync(temporary, text);
  if (existing) fs.chmodSync(temporary, Number(existing.mode));
  return () => fs.renameSync(temporary, target);
}

export function writing<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new FileError(`write ${path}`, error);
  }
}

export interface OutputFile {
  path: string;
  text: string;
}

/** Replaces no file until all are written, and never one of the program's own sources. */
export function writeOutputs(outputs: readonly OutputFile[], inputs: readonly string[]): void {
  for (const { path } of outputs) writing(path, () => checkDestination(path, inputs));
  const temporaries: string[] = [];
  try {
    const staged = outputs.map(({ path, text }) => ({
      path,
      putInPlace: writing(path, () => stage(path, text, temporaries)),
    }));
    for (const { path, putInPlace } of staged) writing(path, putInPlace);
  } finally {
    for (const path of temporaries) writing(path, () => fs.rmSync(path, { force: true }));
  }
}
