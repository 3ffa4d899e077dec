import { statusInMemory } from './file-status.js';
import { check, fail, type FileStorage } from './file.js';

/** A file of an imported program. An open one keeps this, whatever becomes of its name. */
export interface MemoryFile {
  bytes: Uint8Array;
}

export function emptyFile(): MemoryFile {
  return { bytes: new Uint8Array(0) };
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

export function storageOf(file: MemoryFile): FileStorage {
  let isOpen = true;
  const opened = (): MemoryFile => {
    check(isOpen, 'EBADF');
    return file;
  };
  const resize = (size: number): void => {
    opened().bytes = resized(opened().bytes, size);
  };
  return {
    isDevice: false,
    canSeek: true,
    read(position, target) {
      const bytes = opened().bytes.subarray(position, position + target.length);
      target.set(bytes);
      return bytes.length;
    },
    write(position, bytes) {
      if (bytes.length === 0) return;
      resize(Math.max(opened().bytes.length, position + bytes.length));
      opened().bytes.set(bytes, position);
    },
    status: () => statusInMemory('file', opened().bytes.length),
    truncate: resize,
    close: () => (isOpen = false),
  };
}

/** A folder can be opened, but not read. */
export function storageOfFolder(): FileStorage {
  return {
    ...storageOf(emptyFile()),
    read: () => fail('EISDIR'),
    status: () => statusInMemory('folder'),
  };
}
