import { basename, dirname, join } from 'pathe';

/** How the compiler reaches the files that a program loads. */
export interface FileAccess {
  /** A file's content, or undefined where there is no such file. */
  readFile(path: string): string | Uint8Array | undefined;
  /** The names in a folder. With this, a file is also found in another letter case. */
  readDirectory?(path: string): string[] | undefined;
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
    readFile: (path) => orMissing(() => fs.readFileSync(path)),
    readDirectory: (path) => orMissing(() => fs.readdirSync(path)),
  };
}

/** Spells a path as the folders on its way do, where letter case leaves only one choice. */
export function respell(path: string, access: FileAccess): string {
  const [parent, name] = [dirname(path), basename(path)];
  if (parent === path || name === '' || name === '.' || name === '..') return path;
  const folder = access.readDirectory?.(parent) ? parent : respell(parent, access);
  const entries = access.readDirectory?.(folder) ?? [];
  const matches = entries.filter((entry) => entry.toLowerCase() === name.toLowerCase());
  return join(folder, matches.length === 1 ? matches[0] : name);
}
