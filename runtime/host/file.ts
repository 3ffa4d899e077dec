import { isHaltOrOverflow } from './faults.js';
import type { FileStatus } from './file-status.js';
import { flushFiles, host, perInstance } from './host.js';
import { Reader } from './reader.js';
import { toBytes } from './text.js';

/** Small, since each seek throws it away. It is also Parrot's, by which a handle finds the end. */
const READ_AHEAD = 8192;
const MOST_UNWRITTEN = 1 << 16;

export interface OpenMode {
  read?: boolean;
  write?: boolean;
  create?: boolean;
  truncate?: boolean;
  /** Every write goes to the end. */
  append?: boolean;
  /** With `create`: the name must be free, even of a link. */
  exclusive?: boolean;
  /** With `create`: those of a new file, less the umask. By default, all may read and write. */
  permissions?: number;
}

/** The bytes of an open file. A failure is thrown. */
export interface FileStorage {
  /** A terminal, a pipe or the like, at whose other end somebody may wait. */
  isDevice: boolean;
  /** False where what has been read cannot be read again. */
  canSeek: boolean;
  /** Gives the number of bytes read. */
  read(position: number, target: Uint8Array): number;
  write(position: number, bytes: Uint8Array): void;
  status(): FileStatus;
  truncate(size: number): void;
  close(): void;
}

/** The system's name, such as ENOENT, for why an operation last failed. */
export const lastFailure = perInstance((): { code?: string } => ({}));

/** @param code the system's name for the failure, as Node gives it for a real file */
export function fail(code: string): never {
  throw Object.assign(new Error(code), { code });
}

export function check(condition: unknown, code: string): asserts condition {
  if (!condition) fail(code);
}

/** Gives undefined where a file operation fails: programs see failures as results. */
export function attempt<T>(operation: () => T): T | undefined {
  try {
    return operation();
  } catch (error) {
    if (isHaltOrOverflow(error)) throw error;
    lastFailure().code = (error as { code?: string }).code ?? 'EIO';
    return undefined;
  }
}

export function succeeds(operation: () => unknown): boolean {
  return attempt(() => [operation()]) !== undefined;
}

export class OpenFile {
  readonly reader = new Reader(() => this.readAhead());
  private cursor = 0;
  private block?: Uint8Array;
  private buffersText: boolean;
  /** A byte string that belongs at the cursor. */
  private unwritten = '';
  private hasLostText = false;
  private hasFailedToRead = false;

  constructor(
    private readonly storage: FileStorage,
    readonly mode: OpenMode,
  ) {
    this.buffersText = mode.write === true && !storage.isDevice;
  }

  get position(): number {
    this.writeOut();
    return this.cursor - this.reader.buffered;
  }

  get canSeek(): boolean {
    return this.storage.canSeek;
  }

  get status(): FileStatus | undefined {
    flushFiles();
    return attempt(() => this.storage.status());
  }

  get size(): number {
    return this.status?.size ?? 0;
  }

  /** @param origin as in C: 0 for the start, 1 for the present place, and 2 for the end */
  seek(offset: number, origin = 0): boolean {
    if (!this.canSeek) {
      lastFailure().code = 'ESPIPE';
      return false;
    }
    const position = this.placeOf(origin) + offset;
    if (!(position >= 0)) return false;
    this.writeOut();
    this.reader.discardBuffered();
    this.cursor = position;
    return true;
  }

  /** Reads with no reading ahead, so that it sees what others write. Undefined for a failure. */
  readInto(target: Uint8Array): number | undefined {
    if (!this.mode.read) return undefined;
    flushFiles();
    this.undoReadAhead();
    const count = attempt(() => this.storage.read(this.cursor, target));
    this.cursor += count ?? 0;
    return count;
  }

  /** A byte string of `most` bytes, or of all that are left. Undefined for a failure. */
  readText(most?: number): string | undefined {
    const text = this.reader.readText(most);
    return this.takeReadFailure() ? undefined : text;
  }

  /** Whether `reader` has taken a failure for the end, since the last time. */
  takeReadFailure(): boolean {
    const { hasFailedToRead } = this;
    this.hasFailedToRead = false;
    return hasFailedToRead;
  }

  /** Writes at once. */
  write(bytes: Uint8Array): boolean {
    if (!this.mode.write) return false;
    this.undoReadAhead();
    return this.store(bytes);
  }

  /** Writes a byte string by way of a buffer, so a failure may show only in `flush` or `close`. */
  writeText(text: string): boolean {
    if (!this.buffersText) return this.write(toBytes(text));
    if (this.unwritten === '') {
      this.undoReadAhead();
      host.unflushed.add(this);
    }
    this.unwritten += text;
    return this.unwritten.length < MOST_UNWRITTEN || this.flush();
  }

  /** Empties the buffer, and keeps a failure for the program to hear of. */
  writeOut(): void {
    if (this.unwritten === '') return;
    if (!this.store(toBytes(this.unwritten))) this.hasLostText = true;
    this.unwritten = '';
    host.unflushed.delete(this);
  }

  /** False where any text has failed to reach the file since the last time. */
  flush(): boolean {
    this.writeOut();
    const { hasLostText } = this;
    this.hasLostText = false;
    return !hasLostText;
  }

  truncate(size: number): boolean {
    flushFiles();
    return this.mode.write === true && succeeds(() => this.storage.truncate(size));
  }

  close(): boolean {
    const isComplete = this.flush();
    this.buffersText = false;
    return succeeds(() => this.storage.close()) && isComplete;
  }

  private undoReadAhead(): void {
    if (this.canSeek) this.seek(this.position);
  }

  private placeOf(origin: number): number {
    if (origin === 0) return 0;
    if (origin === 1) return this.position;
    return origin === 2 ? this.size : NaN;
  }

  private store(bytes: Uint8Array): boolean {
    return succeeds(() => {
      const start = this.mode.append ? this.storage.status().size : this.cursor;
      this.storage.write(start, bytes);
      this.cursor = start + bytes.length;
    });
  }

  private readAhead(): Uint8Array {
    this.block ??= new Uint8Array(READ_AHEAD);
    const count = this.readInto(this.block);
    if (count === undefined) this.hasFailedToRead = true;
    return this.block.subarray(0, count ?? 0);
  }
}
