import { isHaltOrOverflow } from './faults.js';
import { perInstance } from './host.js';
import { Reader } from './reader.js';
import { toBytes } from './text.js';

const READ_AHEAD = 1 << 16;

export interface OpenMode {
  read?: boolean;
  write?: boolean;
  create?: boolean;
  truncate?: boolean;
  /** Every write goes to the end. */
  append?: boolean;
}

/** The bytes of an open file. A failure is thrown. */
export interface FileStorage {
  read(position: number, count: number): Uint8Array;
  write(position: number, bytes: Uint8Array): void;
  size(): number;
  truncate(size: number): void;
  close(): void;
}

/** The system's name, such as ENOENT, for why an operation last failed. */
export const lastFailure = perInstance((): { code?: string } => ({}));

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

/** An open file. Writes are not buffered, so a file is complete however the program ends. */
export class OpenFile {
  readonly reader = new Reader(() => this.readAhead());
  private cursor = 0;

  constructor(
    private readonly storage: FileStorage,
    readonly mode: OpenMode,
  ) {}

  get position(): number {
    return this.cursor - this.reader.buffered;
  }

  get size(): number {
    return attempt(() => this.storage.size()) ?? 0;
  }

  seek(position: number): boolean {
    if (!(position >= 0)) return false;
    this.reader.discardBuffered();
    this.cursor = position;
    return true;
  }

  /** Reads with no reading ahead, so that it sees what others write. Undefined for a failure. */
  read(count: number): Uint8Array | undefined {
    if (!this.mode.read) return undefined;
    this.seek(this.position);
    const bytes = attempt(() => this.storage.read(this.cursor, count));
    this.cursor += bytes?.length ?? 0;
    return bytes;
  }

  write(bytes: Uint8Array): boolean {
    if (!this.mode.write) return false;
    const start = this.mode.append ? this.size : this.position;
    return succeeds(() => this.storage.write(start, bytes)) && this.seek(start + bytes.length);
  }

  /** Writes a byte string. */
  writeText(text: string): boolean {
    return this.write(toBytes(text));
  }

  truncate(size: number): boolean {
    return this.mode.write === true && succeeds(() => this.storage.truncate(size));
  }

  close(): boolean {
    return succeeds(() => this.storage.close());
  }

  private readAhead(): Uint8Array {
    return this.read(READ_AHEAD) ?? new Uint8Array(0);
  }
}
