import { now } from './clock.js';
import type { Volume } from './file-system.js';
import type { FileStorage } from './file.js';

function check(condition: unknown): asserts condition {
  if (!condition) throw new Error('the file operation failed');
}

/** A view of `size` bytes that starts with `bytes`. Room doubles, so that appending is linear. */
function resized(bytes: Uint8Array, size: number): Uint8Array {
  if (size <= bytes.buffer.byteLength) {
    return new Uint8Array(bytes.buffer, 0, size).fill(0, bytes.length);
  }
  const grown = new Uint8Array(2 * size).subarray(0, size);
  grown.set(bytes);
  return grown;
}

function storageOf(files: Map<string, Uint8Array>, key: string): FileStorage {
  let isOpen = true;
  const content = (): Uint8Array => {
    const bytes = files.get(key);
    check(isOpen && bytes);
    return bytes;
  };
  return {
    read: (position, count) => content().slice(position, position + count),
    write(position, bytes) {
      files.set(key, resized(content(), Math.max(content().length, position + bytes.length)));
      content().set(bytes, position);
    },
    size: () => content().length,
    truncate: (size) => files.set(key, resized(content(), size)),
    close: () => (isOpen = false),
  };
}

/** Files in a map, by their paths from the root. The root is the first current directory. */
export function memoryVolume(files: Map<string, Uint8Array>): Volume {
  const madeDirectories = new Set<string>();
  let current = '';

  const keyOf = (path: string): string => {
    const parts: string[] = [];
    for (const part of (path.startsWith('/') ? path : `${current}/${path}`).split('/')) {
      if (part === '..') parts.pop();
      else if (part !== '' && part !== '.') parts.push(part);
    }
    return parts.join('/');
  };
  const entriesOf = (key: string): string[] => {
    const prefix = key && `${key}/`;
    const below = [...files.keys(), ...madeDirectories].filter((each) => each.startsWith(prefix));
    return [...new Set(below.map((each) => each.slice(prefix.length).split('/')[0]))];
  };
  const isDirectory = (key: string): boolean =>
    key === '' || madeDirectories.has(key) || entriesOf(key).length > 0;
  const canCreate = (key: string): boolean => isDirectory(keyOf(`/${key}/..`)) && !isDirectory(key);
  const move = (from: string, to: string): void => {
    const bytes = files.get(from);
    check(bytes);
    files.delete(from);
    files.set(to, bytes);
  };
  for (const path of [...files.keys()]) move(path, keyOf(path));

  return {
    open(path, { create, truncate }) {
      const key = keyOf(path);
      check(files.has(key) || (create && canCreate(key)));
      if (truncate || !files.has(key)) files.set(key, new Uint8Array(0));
      return storageOf(files, key);
    },
    status(path) {
      const bytes = files.get(keyOf(path));
      check(bytes ?? isDirectory(keyOf(path)));
      return { isDirectory: !bytes, size: bytes?.length ?? 0, modified: now() };
    },
    isLink: () => false,
    list(path) {
      check(isDirectory(keyOf(path)));
      return entriesOf(keyOf(path));
    },
    remove: (path) => check(files.delete(keyOf(path))),
    rename(from, to) {
      check(canCreate(keyOf(to)));
      move(keyOf(from), keyOf(to));
    },
    makeDirectory(path) {
      check(canCreate(keyOf(path)) && !files.has(keyOf(path)));
      madeDirectories.add(keyOf(path));
    },
    removeDirectory: (path) =>
      check(entriesOf(keyOf(path)).length === 0 && madeDirectories.delete(keyOf(path))),
    currentDirectory: () => `/${current}`,
    changeDirectory(path) {
      check(isDirectory(keyOf(path)));
      current = keyOf(path);
    },
  };
}
