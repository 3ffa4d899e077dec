// The files and folders of an imported program. A key is a path from the root, such as "/a/b",
// with no "." or ".."; the root's own is "".
import { check } from './file.js';
import type { MemoryFile } from './memory-file.js';
import { encodeText } from './text.js';

/** Linux's limit, in bytes. */
const LONGEST_NAME = 255;

/** The names of its entries. */
export type Folder = Set<string>;

export function isFolder(entry: MemoryFile | Folder | undefined): entry is Folder {
  return entry instanceof Set;
}

function parentOf(key: string): string {
  return key.slice(0, key.lastIndexOf('/'));
}

function nameOf(key: string): string {
  return key.slice(key.lastIndexOf('/') + 1);
}

/** @param enter is called with the key of each folder that the path leads through */
export function followPath(start: string, path: string, enter: (key: string) => unknown): string {
  let key = path.startsWith('/') ? '' : start;
  for (const part of path.split('/')) {
    enter(key);
    if (part === '..') key = parentOf(key);
    else if (part !== '' && part !== '.') key += `/${part}`;
  }
  return key;
}

export class MemoryTree {
  private readonly entries = new Map<string, MemoryFile | Folder>([['', new Set()]]);
  private readonly givenPaths = new Map<string, string>();

  /** @param files is kept up to date. A path that was given keeps its spelling there */
  constructor(private readonly files: Map<string, MemoryFile>) {
    const makeFolder = (key: string): void => {
      if (!isFolder(this.find(key))) this.put(key, new Set());
    };
    for (const [path, file] of [...files]) {
      const key = followPath('', path, makeFolder);
      this.givenPaths.set(key, path);
      if (!isFolder(this.find(key))) this.put(key, file);
    }
  }

  find(key: string): MemoryFile | Folder | undefined {
    return this.entries.get(key);
  }

  /** `find`, for a program: a name that could not be made is an error, unless it was given. */
  lookUp(key: string): MemoryFile | Folder | undefined {
    const entry = this.find(key);
    check(entry || encodeText(nameOf(key)).length <= LONGEST_NAME, 'ENAMETOOLONG');
    return entry;
  }

  at(key: string): MemoryFile | Folder {
    const entry = this.lookUp(key);
    check(entry, 'ENOENT');
    return entry;
  }

  folderAt(key: string): Folder {
    const entry = this.at(key);
    check(isFolder(entry), 'ENOTDIR');
    return entry;
  }

  put(key: string, entry: MemoryFile | Folder): void {
    this.folderAt(parentOf(key)).add(nameOf(key));
    this.entries.set(key, entry);
    if (!isFolder(entry)) this.files.set(this.pathOf(key), entry);
  }

  remove(key: string): void {
    if (!isFolder(this.at(key))) this.files.delete(this.pathOf(key));
    this.folderAt(parentOf(key)).delete(nameOf(key));
    this.entries.delete(key);
  }

  move(from: string, to: string): void {
    const entry = this.at(from);
    this.put(to, isFolder(entry) ? new Set() : entry);
    if (isFolder(entry)) for (const name of entry) this.move(`${from}/${name}`, `${to}/${name}`);
    this.remove(from);
  }

  private pathOf(key: string): string {
    return this.givenPaths.get(key) ?? key.slice(1);
  }
}
