import { type FileStatus, statusInMemory } from './file-status.js';
import type { Volume } from './file-system.js';
import { check } from './file.js';
import { emptyFile, type MemoryFile, storageOf, storageOfFolder } from './memory-file.js';
import { followPath, isFolder, MemoryTree } from './memory-tree.js';
import { encodeText } from './text.js';

/** Such a path leads to a folder, but is no name that could be taken from it. */
const ENDS_IN_DOTS = /(?:^|\/)\.\.?\/*$/;

/** Linux's limit, in bytes. */
const LONGEST_PATH = 4095;

function isWithin(key: string, folder: string): boolean {
  return `${key}/`.startsWith(`${folder}/`);
}

/** Files in memory, under the rules of a POSIX disk. The root is the first current directory. */
export function memoryVolume(files: Map<string, MemoryFile>): Volume {
  const tree = new MemoryTree(files);
  let current = '';

  const keyOf = (path: string): string => {
    check(path !== '', 'ENOENT');
    check(encodeText(path).length <= LONGEST_PATH, 'ENAMETOOLONG');
    return followPath(current, path, (key) => tree.folderAt(key));
  };
  // A closing slash does not ask that the folder is there already.
  const keyOfNewFolder = (path: string): string => keyOf(path.replace(/([^/])\/+$/, '$1'));
  const status = (path: string): FileStatus => {
    const entry = tree.at(keyOf(path));
    return isFolder(entry) ? statusInMemory('folder') : statusInMemory('file', entry.bytes.length);
  };

  return {
    open(path, { write, create, truncate, exclusive }) {
      const key = keyOf(path);
      check(!(exclusive && tree.find(key)), 'EEXIST');
      if (create && !tree.lookUp(key)) tree.put(key, emptyFile());
      const entry = tree.at(key);
      check(!(write && isFolder(entry)), 'EISDIR');
      const storage = isFolder(entry) ? storageOfFolder() : storageOf(entry);
      if (truncate) storage.truncate(0);
      return storage;
    },
    status,
    entryStatus: status,
    streamStatus: () => statusInMemory('pipe'),
    realPath: (path) => keyOf(path) || '/',
    list: (path) => [...tree.folderAt(keyOf(path))].sort(),
    remove(path) {
      const key = keyOf(path);
      check(!isFolder(tree.at(key)), 'EISDIR');
      tree.remove(key);
    },
    rename(oldPath, newPath) {
      const from = keyOf(oldPath);
      const movesFolder = isFolder(tree.find(from));
      const to = movesFolder ? keyOfNewFolder(newPath) : keyOf(newPath);
      check(!ENDS_IN_DOTS.test(oldPath) && !ENDS_IN_DOTS.test(newPath), 'EBUSY');
      check(tree.lookUp(from), 'ENOENT');
      const replaced = tree.lookUp(to);
      if (from === to) return;
      check(!isWithin(to, from), 'EINVAL');
      check(!isWithin(from, to), 'ENOTEMPTY');
      if (!movesFolder) check(!isFolder(replaced), 'EISDIR');
      else if (replaced) check(tree.folderAt(to).size === 0, 'ENOTEMPTY');
      tree.move(from, to);
      if (isWithin(current, from)) current = to + current.slice(from.length);
    },
    makeDirectory(path) {
      const key = keyOfNewFolder(path);
      check(!tree.lookUp(key), 'EEXIST');
      tree.put(key, new Set());
    },
    removeDirectory(path) {
      const key = keyOf(path);
      check(!ENDS_IN_DOTS.test(path), 'EINVAL');
      check(key !== '', 'EBUSY');
      check(tree.folderAt(key).size === 0, 'ENOTEMPTY');
      tree.remove(key);
    },
    currentDirectory: () => current || '/',
    changeDirectory(path) {
      current = keyOf(path && `${path}/`);
    },
  };
}
