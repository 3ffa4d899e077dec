// C's FILE: what a Ring pointer of type "file" points at.
import { openFile } from '../host/file-system.js';
import { OpenFile, type OpenMode } from '../host/file.js';
import { host, perInstance } from '../host/host.js';
import { emptyFile, storageOf } from '../host/memory-file.js';
import { Reader } from '../host/reader.js';
import { fromBytes } from '../host/text.js';
import { Writer } from '../host/writer.js';
import { Pointer } from './value.js';
import { newScope } from './variables.js';

/** A standard stream has no `file` until it is reopened. */
interface Channel {
  file?: OpenFile;
  reader?: Reader;
  writer?: Writer;
}

export class Stream {
  /** A read has tried to go past the end. */
  isAtEnd = false;
  hasFailed = false;

  constructor(
    public channel: Channel,
    readonly standardName?: 'stdin' | 'stdout' | 'stderr',
  ) {}

  /** Up to `count` bytes. */
  read(count: number): string {
    const text = this.reader()?.readText(count);
    if (text !== undefined && text.length < count) this.noteShortRead();
    return text ?? '';
  }

  /** Likewise, but none after a line feed. */
  readLine(count: number): string {
    const line = this.reader()?.readLine(count);
    if (line !== undefined && line.length < count && !line.endsWith('\n')) this.noteShortRead();
    return line ?? '';
  }

  write(text: string): boolean {
    const { file, writer } = this.channel;
    writer?.writeText(text);
    const isWritten = file ? file.writeText(text) : writer !== undefined;
    if (!isWritten) this.hasFailed = true;
    return isWritten;
  }

  flush(): boolean {
    this.channel.writer?.flush();
    const isWritten = this.channel.file?.flush() ?? true;
    if (!isWritten) this.hasFailed = true;
    return isWritten;
  }

  /** Gives what `flush` does. */
  close(): boolean {
    const isComplete = this.flush();
    this.channel.file?.close();
    return isComplete;
  }

  clearFlags(): void {
    this.isAtEnd = this.hasFailed = false;
  }

  seek(offset: number, origin?: number): boolean {
    if (!this.channel.file?.seek(Math.trunc(offset), origin)) return false;
    this.isAtEnd = false;
    return true;
  }

  /** Undefined for a stream that cannot go back to it. */
  get position(): number | undefined {
    const { file } = this.channel;
    return file?.canSeek ? file.position : undefined;
  }

  private noteShortRead(): void {
    if (this.channel.file?.takeReadFailure()) this.hasFailed = true;
    else this.isAtEnd = true;
  }

  private reader(): Reader | undefined {
    this.hasFailed ||= !this.channel.reader;
    return this.channel.reader;
  }
}

function streamOn(file: OpenFile): Stream {
  return new Stream({ file, reader: file.mode.read ? file.reader : undefined });
}

function parseMode(text: string): OpenMode | undefined {
  const updates = text.includes('+');
  const creates = { read: updates, write: true, create: true, exclusive: text.includes('x') };
  switch (text[0]) {
    case 'r':
      return { read: true, write: updates };
    case 'w':
      return { ...creates, truncate: true };
    case 'a':
      return { ...creates, append: true };
    default:
      return undefined;
  }
}

/** @param modeText as C's fopen takes it */
export function openStream(path: string, modeText: string): Stream | undefined {
  const mode = parseMode(modeText);
  const file = mode && openFile(path, mode);
  if (file?.mode.append && !file.mode.read) file.seek(file.size);
  return file && streamOn(file);
}

/** Leads a stream to another file, or after a failure to none. `see` and `give` follow theirs. */
export function reopenStream(stream: Stream, path: string, modeText: string): boolean {
  stream.close();
  const opened = openStream(path, modeText);
  stream.channel = opened?.channel ?? {};
  stream.clearFlags();
  const { standardName } = stream;
  if (standardName === 'stdin') {
    host.stdin = stream.channel.reader ?? new Reader(() => new Uint8Array());
  } else if (standardName) {
    host[standardName] = new Writer((bytes) => stream.write(fromBytes(bytes)), 'eachWrite');
  }
  return opened !== undefined;
}

export function temporaryStream(): Stream {
  return streamOn(new OpenFile(storageOf(emptyFile()), { read: true, write: true }));
}

/** The first values of the variables of these names. */
export const standardStreams = perInstance(() => ({
  stdin: new Pointer(new Stream({ reader: host.stdin }, 'stdin'), 'file'),
  stdout: new Pointer(new Stream({ writer: host.stdout }, 'stdout'), 'file'),
  stderr: new Pointer(new Stream({ writer: host.stderr }, 'stderr'), 'file'),
}));

/** Those variables, for a program that assigns to them. */
export const streamVariables = perInstance(() => newScope(standardStreams()));
