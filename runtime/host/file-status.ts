import { now } from './clock.js';

/** The fields of C's `stat`, under Node's names. Times are milliseconds since 1970. */
export interface FileStatus {
  dev: number;
  ino: number;
  mode: number;
  nlink: number;
  uid: number;
  gid: number;
  rdev: number;
  size: number;
  atimeMs: number;
  mtimeMs: number;
  ctimeMs: number;
  blksize: number;
  blocks: number;
}

const KIND_MASK = 0o170000;
const KIND_BITS = {
  pipe: 0o010000,
  characterDevice: 0o020000,
  folder: 0o040000,
  blockDevice: 0o060000,
  file: 0o100000,
  link: 0o120000,
  socket: 0o140000,
};

export type FileKind = keyof typeof KIND_BITS;

export function hasKind(status: FileStatus | undefined, ...kinds: FileKind[]): boolean {
  return kinds.some((kind) => ((status?.mode ?? 0) & KIND_MASK) === KIND_BITS[kind]);
}

/** What is in memory has only a kind and a size. The rest is as on a new disk. */
export function statusInMemory(kind: FileKind, size = 0): FileStatus {
  const time = now();
  return {
    dev: 0,
    ino: 0,
    mode: KIND_BITS[kind] | (kind === 'folder' ? 0o755 : 0o644),
    nlink: 1,
    uid: 0,
    gid: 0,
    rdev: 0,
    size,
    atimeMs: time,
    mtimeMs: time,
    ctimeMs: time,
    blksize: 4096,
    blocks: Math.ceil(size / 512),
  };
}
