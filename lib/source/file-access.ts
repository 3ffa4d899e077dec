import { basename, dirname, join } from 'pathe';
import type { TextOrBytes } from '../../runtime/host/interface.js';
import { Multimap } from '../structures/multimap.js';
import { LIMITS } from './limits.js';

/** How the compiler reaches the files that a program loads. */
export interface FileAccess {
  /** A file's content, or undefined where there is no such file. */
  readFile(path: string): TextOrBytes | undefined;
  /** The names in a folder. With this, a file is also found in another letter case. */
  readDirectory?(path: string): string[] | undefined;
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

function orMissing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (/^(?:ENOENT|ENOTDIR|EISDIR|ENAMETOOLONG|ERR_INVALID_ARG_VALUE)$/.test(code)) {
      return undefined;
    }
    throw error;
  }
}

/** The real files under Node, and none in a browser. */
export function defaultFileAccess(): FileAccess {
  const fs = globalThis.process?.getBuiltinModule?.('node:fs');
  if (!fs) return { readFile: () => undefined };
  return {
    readFile: (path) => orMissing(() => readSourceFile(path)),
    readDirectory: (path) => orMissing(() => fs.readdirSync(path)),
  };
}

/** macOS may store an accent apart from its letter, and finds the file either way. */
function folded(name: string): string {
  return name.normalize().toLowerCase();
}

/** Spells paths as the folders on their way do, where letter case leaves only one choice. */
export class Speller {
  /** The names in each folder, by their folded form. Undefined for a folder that is not there. */
  private readonly folders = new Map<string, Multimap<string, string> | undefined>();

  constructor(private readonly access: FileAccess) {}

  respell(path: string): string {
    const [parent, name] = [dirname(path), basename(path)];
    if (parent === path || name === '' || name === '.' || name === '..') return path;
    const folder = this.namesIn(parent) ? parent : this.respell(parent);
    const matches = this.namesIn(folder)?.at(folded(name)) ?? [];
    return join(folder, matches.length === 1 ? matches[0] : name);
  }

  private namesIn(folder: string): Multimap<string, string> | undefined {
    if (!this.folders.has(folder)) {
      const entries = this.access.readDirectory?.(folder);
      const names = new Multimap<string, string>();
      for (const entry of entries ?? []) names.add(folded(entry), entry);
      this.folders.set(folder, entries && names);
    }
    return this.folders.get(folder);
  }
}
