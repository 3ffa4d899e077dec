import { fromBytes } from './text.js';

const LINE_FEED = 10;
const BLOCK = 4096;
const NOTHING = new Uint8Array(0);

/** A buffered stream of input. */
export class Reader {
  private chunk: Uint8Array = NOTHING;
  private offset = 0;

  /** @param source gives the next bytes, and none at the end */
  constructor(private readonly source: () => Uint8Array) {}

  /** How many bytes have been fetched and not yet read. */
  get buffered(): number {
    return this.chunk.length - this.offset;
  }

  /** The next byte, which stays unread; -1 at the end. */
  peekByte(): number {
    return this.refill() ? this.chunk[this.offset] : -1;
  }

  /** -1 at the end. */
  readByte(): number {
    return this.refill() ? this.chunk[this.offset++] : -1;
  }

  /** Up to `count` bytes, waiting only where none is at hand. They are valid until the next read. */
  readSome(count: number): Uint8Array {
    if (count > 0) this.refill();
    const bytes = this.chunk.subarray(this.offset, this.offset + count);
    this.offset += bytes.length;
    return bytes;
  }

  /**
   * Hands over up to `count` bytes in pieces, and gives their number. Programs take a short read for
   * the end, so this goes on after whole blocks: they mean that a file or a pipe's writer has more.
   */
  readAvailable(count: number, take: (bytes: Uint8Array, offset: number) => void): number {
    let length = 0;
    do {
      const bytes = this.readSome(count - length);
      take(bytes, length);
      length += bytes.length;
    } while (length < count && this.chunk.length > 0 && this.chunk.length % BLOCK === 0);
    return length;
  }

  /** A byte string of `count` bytes, or of all that are left. */
  readText(count = Infinity): string {
    let text = '';
    while (text.length < count && this.refill()) {
      text += fromBytes(this.readSome(count - text.length));
    }
    return text;
  }

  /** A byte string up to and with the next line feed, or of `most` bytes; empty at the end. */
  readLine(most = Infinity): string {
    let line = '';
    for (let isWhole = false; !isWhole && line.length < most && this.refill();) {
      const { chunk, offset } = this;
      const room = Math.min(this.buffered, most - line.length);
      let count = 0;
      while (!isWhole && count < room) isWhole = chunk[offset + count++] === LINE_FEED;
      line += fromBytes(this.readSome(count));
    }
    return line;
  }

  /** Makes a byte the next to be read. */
  unreadByte(byte: number): void {
    if (this.chunk[this.offset - 1] === byte) {
      this.offset--;
      return;
    }
    const chunk = new Uint8Array(this.buffered + 1);
    chunk[0] = byte;
    chunk.set(this.chunk.subarray(this.offset), 1);
    this.chunk = chunk;
    this.offset = 0;
  }

  discardBuffered(): void {
    this.chunk = NOTHING;
    this.offset = 0;
  }

  private refill(): boolean {
    if (this.offset < this.chunk.length) return true;
    this.chunk = this.source();
    this.offset = 0;
    return this.chunk.length > 0;
  }
}
