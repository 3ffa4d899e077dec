import { isStackOverflow } from '../../runtime/host/faults.js';
import type { TextOrBytes } from '../../runtime/host/interface.js';
import { messageOfThrown } from '../../runtime/host/kinds.js';
import { LIMITS } from './limits.js';

/** How the compiler reaches the files that a program loads. */
export interface FileAccess {
  /** A file's content, or undefined where there is no such file. */
  readFile(path: string): TextOrBytes | undefined;
  /** The names in a folder. With this, a file is also found in another letter case. */
  readDirectory?(path: string): string[] | undefined;
  isLink?(path: string): boolean;
  /** The absolute path, with no link on its way. */
  realPath?(path: string): string | undefined;
}

/** Enough of a source to know that it is too large. A huge or endless one is read no further. */
export const MOST_TO_READ = LIMITS.sourceBytes + 1;

const CHUNK_BYTES = 1 << 16;

/** Only under Node. */
export function readSourceFile(path: string): Uint8Array {
  const fs = process.getBuiltinModule('node:fs');
  const descriptor = fs.openSync(path, 'r');
  try {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    const chunks: Buffer[] = [];
    for (let size = 0; size < MOST_TO_READ;) {
      const count = fs.readSync(descriptor, buffer);
      if (count === 0) break;
      chunks.push(Buffer.from(buffer.subarray(0, count)));
      size += count;
    }
    return Buffer.concat(chunks);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Why a file could not be read or written, in plain words. */
export function causeOf(error: unknown): string {
  const { errno = 0 }: { errno?: number } = Object(error);
  const util = globalThis.process?.getBuiltinModule?.('node:util');
  return util?.getSystemErrorMap().get(errno)?.[1] ?? messageOfThrown(error);
}

/** Undefined for what cannot be seen, as in a folder that is closed to the user. */
export function ifVisible<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    return undefined;
  }
}

/** The real files under Node, and none in a browser. */
export function defaultFileAccess(): FileAccess {
  const fs = globalThis.process?.getBuiltinModule?.('node:fs');
  if (!fs) return { readFile: () => undefined };
  return {
    readFile(path) {
      const status = ifVisible(() => fs.statSync(path));
      return status && !status.isDirectory() ? readSourceFile(path) : undefined;
    },
    readDirectory: (path) => ifVisible(() => fs.readdirSync(path)),
    isLink: (path) => ifVisible(() => fs.lstatSync(path).isSymbolicLink()) ?? false,
    realPath: (path) => ifVisible(() => fs.realpathSync.native(path)),
  };
}
