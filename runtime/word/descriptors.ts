// T3X's built-in functions on file descriptors. Every failure is -1.
import { openFile, removeEntry, renameFile } from '../host/file-system.js';
import type { OpenFile, OpenMode } from '../host/file.js';
import { host, perInstance } from '../host/host.js';
import type { ByteMemory } from './byte-memory.js';

const FAILURE = -1;
const OAPPND = 3;
const SEEK_FWD = 1;
const SEEK_END = 2;
const SEEK_BCK = 3;
/** Below this length, writing byte by byte beats making a view of the memory. */
const SHORT = 32;

type Channel = OpenFile | 'stdin' | 'stdout' | 'stderr';

/** What each descriptor leads to. A program redirects a stream by closing it and opening a file. */
const channels = perInstance((): (Channel | undefined)[] => ['stdin', 'stdout', 'stderr']);

function fileOf(descriptor: number): OpenFile | undefined {
  const channel = channels()[descriptor];
  return typeof channel === 'object' ? channel : undefined;
}

function status(isDone: boolean | undefined): number {
  return isDone ? 0 : FAILURE;
}

export function read(
  memory: ByteMemory,
  descriptor: number,
  buffer: number,
  length: number,
): number {
  if (length < 0) return FAILURE;
  const target = memory.region(buffer, length);
  if (channels()[descriptor] === 'stdin') {
    return host.stdin.readAvailable(target.length, (piece, offset) => target.set(piece, offset));
  }
  return fileOf(descriptor)?.readInto(target) ?? FAILURE;
}

function print(memory: ByteMemory, buffer: number, length: number): void {
  if (length < SHORT) {
    for (let index = 0; index < length; index++) {
      host.stdout.writeByte(memory.view.getUint8(buffer + index));
    }
  } else {
    host.stdout.write(memory.region(buffer, length));
  }
  host.stdout.show();
}

export function write(
  memory: ByteMemory,
  descriptor: number,
  buffer: number,
  length: number,
): number {
  if (length < 0) return FAILURE;
  const channel = channels()[descriptor];
  if (channel === 'stdout') {
    print(memory, buffer, length);
    return length;
  }
  const bytes = memory.region(buffer, length);
  if (channel === 'stderr') host.stderr.write(bytes);
  else if (!fileOf(descriptor)?.write(bytes)) return FAILURE;
  return length;
}

function openAs(memory: ByteMemory, path: number, mode: OpenMode | undefined): number {
  const file = mode && openFile(memory.stringAt(path), mode);
  if (!file) return FAILURE;
  let descriptor = 0;
  while (channels()[descriptor]) descriptor++;
  channels()[descriptor] = file;
  return descriptor;
}

const READ = { read: true };
const WRITE = { write: true };
const UPDATE = { read: true, write: true };
const CREATE = { write: true, create: true, truncate: true };

export function create(memory: ByteMemory, path: number): number {
  return openAs(memory, path, CREATE);
}

/** As 9r4 opens: no mode creates or truncates. */
export function openExisting(memory: ByteMemory, path: number, mode: number): number {
  return openAs(memory, path, [READ, WRITE, UPDATE][mode]);
}

export function open(memory: ByteMemory, path: number, mode: number): number {
  const descriptor = openAs(memory, path, [READ, CREATE, UPDATE, WRITE][mode]);
  // It only starts at the end: a seek can still move it.
  if (mode === OAPPND) seek(descriptor, 0, SEEK_END);
  return descriptor;
}

export function close(descriptor: number): number {
  const channel = channels()[descriptor];
  if (!channel) return FAILURE;
  channels()[descriptor] = undefined;
  return status(typeof channel === 'string' || channel.close());
}

/** The manual calls the distance unsigned, but with 32-bit words a negative one turns round. */
export function seek(descriptor: number, distance: number, how: number): number {
  const file = fileOf(descriptor);
  if (!file) return FAILURE;
  if (how === SEEK_BCK) return status(file.seek(-distance, SEEK_FWD));
  return status(file.seek(how === SEEK_END ? -distance : distance, how));
}

export function trunc(descriptor: number): number {
  const file = fileOf(descriptor);
  return status(file?.truncate(file.position));
}

export function rename(memory: ByteMemory, from: number, to: number): number {
  return status(renameFile(memory.stringAt(from), memory.stringAt(to)));
}

export function remove(memory: ByteMemory, path: number): number {
  return status(removeEntry(memory.stringAt(path)));
}
