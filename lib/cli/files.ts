// The command's own reading and writing, with failures in plain words.
import * as fs from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { isClosedPipe } from '../../runtime/host/faults.js';
import { MOST_TO_READ, readSourceFile } from '../source/file-access.js';

/** A file could not be read or written. */
export class FileError extends Error {
  constructor(action: string, cause: unknown) {
    const { errno = 0, message } = cause as NodeJS.ErrnoException;
    super(`cannot ${action}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`);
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

function replaceFile(path: string, text: string, existing: fs.BigIntStats | undefined): void {
  const target = existing ? fs.realpathSync(path) : resolve(path);
  const temporary = resolve(dirname(target), `.transpile-${process.pid}.tmp`);
  fs.mkdirSync(dirname(target), { recursive: true });
  try {
    fs.writeFileSync(temporary, text);
    if (existing) fs.chmodSync(temporary, Number(existing.mode));
    fs.renameSync(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** Replaces a file whole or not at all, and never one of the program's own sources. */
export function writeOutput(path: string, text: string, inputs: readonly string[]): void {
  try {
    if (path.endsWith('/') || path.endsWith(sep)) {
      throw new Error('it names a folder; use --out-dir');
    }
    const existing = statusOf(path);
    const isSame = (input: string): boolean => {
      const other = input === STANDARD_STREAM ? fs.fstatSync(0, { bigint: true }) : statusOf(input);
      return other?.ino === existing?.ino && other?.dev === existing?.dev;
    };
    if (existing?.isFile() && inputs.some(isSame)) throw new Error('it is an input of the program');
    // A device or a pipe cannot be replaced, only written to.
    if (existing && !existing.isFile()) fs.writeFileSync(path, text);
    else replaceFile(path, text, existing);
  } catch (error) {
    throw new FileError(`write ${path}`, error);
  }
}
