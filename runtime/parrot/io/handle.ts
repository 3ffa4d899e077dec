import { decodeText, encodeText, fromBytes } from '../../host/text.js';
import type { Writer } from '../../host/writer.js';
import { keyIndex } from '../aggregates/key.js';
import { fail } from '../errors.js';
import { type KeyOperand, Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { bytesOf, type Str, stringLiteral, textOf } from '../strings/str.js';
import { type Channel, closeChannel } from './channels.js';
import { failOnFile } from './system-errors.js';

/** A command of `pioctl`, and its arguments. */
export const SET_BUFFERING = 3;
export const UNBUFFERED = 0;
export const BY_LINES = 1;
export const BY_BLOCKS = 2;

const LAYERS = ['unix', 'buf', 'mmap', 'utf8', 'string'];

/** How many more bytes the last character of some UTF-8 needs. */
function missingBytes(bytes: string): number {
  const [last] = /[\xc0-\xff][\x80-\xbf]{0,2}$/.exec(bytes.slice(-3)) ?? [];
  return last ? Math.max(Math.clz32(~last.charCodeAt(0) << 24) - last.length, 0) : 0;
}

/** A ParrotIO. */
export class IoHandle extends Pmc {
  /** A read has met the end. */
  isAtEnd = false;
  /** What `pioctl` sets, by its command. */
  readonly settings = new Map<number, number>();
  private readonly layers = ['unix', 'buf'];
  /** What has been written, while the top layer is `string`. */
  private captured = '';

  /** @param channel undefined once it is closed */
  constructor(
    readonly type: PmcType,
    public channel?: Channel,
  ) {
    super();
  }

  private get topLayer(): string | undefined {
    return this.layers[this.layers.length - 1];
  }

  /** Gives the number of bytes written, which is 0 if it is only for reading, or -1. */
  write(text: Str): number {
    const { channel, topLayer } = this;
    const bytes = topLayer === 'utf8' ? encodeText(textOf(text)) : bytesOf(text);
    if (topLayer === 'string') this.captured += bytes;
    else if (channel?.writer) this.writeToStream(channel.writer, bytes);
    else if (!channel) return -1;
    else if (!channel.file?.mode.write) return 0;
    else if (!channel.file.writeText(bytes)) return -1;
    return bytes.length;
  }

  private writeToStream(writer: Writer, bytes: string): void {
    writer.writeText(bytes);
    if (this.settings.get(SET_BUFFERING) === UNBUFFERED) writer.show();
  }

  read(count: number): Str {
    const reader = this.channel?.reader;
    if (this.topLayer === 'string') return this.takeCaptured();
    if (!reader || count <= 0) return '';
    // Parrot fills its buffer once for a read, and so may not yet see the end.
    const hadBytes = reader.buffered > 0;
    let bytes = this.channel?.file?.canSeek ? reader.readText(count) : this.readAvailable(count);
    this.isAtEnd = bytes.length < count && (hadBytes || bytes === '') && reader.peekByte() < 0;
    if (this.topLayer === 'utf8') bytes += reader.readText(missingBytes(bytes));
    return this.decode(bytes);
  }

  /** A terminal or a pipe gives what it has, after what was left from the read before. */
  private readAvailable(count: number): string {
    const reader = this.channel?.reader;
    if (!reader) return '';
    let text = fromBytes(reader.readSome(Math.min(count, reader.buffered)));
    reader.readAvailable(count - text.length, (piece) => (text += fromBytes(piece)));
    return text;
  }

  readLine(): Str {
    const line = this.channel?.reader?.readLine() ?? '';
    this.isAtEnd = !line.endsWith('\n');
    return this.decode(line);
  }

  readAll(): Str {
    this.isAtEnd = true;
    const { file, reader } = this.channel ?? {};
    if (file?.mode.read) return this.decode(file.readText() ?? failOnFile());
    return this.decode(reader?.readText() ?? '');
  }

  peek(): Str {
    const byte = this.channel?.reader?.peekByte() ?? -1;
    return byte < 0 ? '' : String.fromCharCode(byte);
  }

  close(): void {
    if (this.channel) closeChannel(this.channel);
    this.channel = undefined;
  }

  private takeCaptured(): string {
    const { captured } = this;
    this.captured = '';
    return captured;
  }

  private decode(bytes: string): Str {
    return this.topLayer === 'utf8' ? stringLiteral(decodeText(bytes), 'unicode') : bytes;
  }

  override getBool(): boolean {
    return this.channel !== undefined && !this.isAtEnd;
  }

  override clone(): Pmc {
    return new IoHandle(this.type, this.channel);
  }

  // As an array, a handle is the stack of its layers.

  override getStringKeyed(key: KeyOperand): Str {
    return (this.channel && this.layers.at(keyIndex(key))) ?? '';
  }

  override pushString(layer: Str): void {
    if (!LAYERS.includes(textOf(layer))) fail('E_SystemExit', 'Layer not found');
    this.layers.push(textOf(layer));
  }

  override popString(): Str {
    return this.layers.pop() ?? '';
  }
}
