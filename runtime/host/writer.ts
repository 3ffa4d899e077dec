import { isStackOverflow } from './faults.js';

const NEWLINE = 10;
const CAPACITY = 1 << 16;

/** When a writer hands on what it holds, besides when it is full. */
export type Flushing = 'onDemand' | 'eachLine' | 'eachWrite' | 'forTerminal';

/** A buffered stream of output. */
export class Writer {
  private readonly buffer = new Uint8Array(CAPACITY);
  private length = 0;
  private readonly limit: number;
  private readonly flushesLines: boolean;
  private readonly isOnTerminal: boolean;

  /** @param sink takes the bytes, which are valid only during the call */
  constructor(
    private readonly sink: (bytes: Uint8Array) => void,
    flushing: Flushing,
  ) {
    this.limit = flushing === 'eachWrite' ? 1 : CAPACITY;
    this.isOnTerminal = flushing === 'forTerminal';
    this.flushesLines = flushing === 'eachLine' || this.isOnTerminal;
  }

  writeByte(byte: number): void {
    this.buffer[this.length++] = byte;
    if (this.length >= this.limit || (byte === NEWLINE && this.flushesLines)) this.flush();
  }

  /** Writes a byte string. */
  writeText(text: string): void {
    const { buffer } = this;
    for (let index = 0; index < text.length;) {
      let { length } = this;
      const end = Math.min(text.length, index + CAPACITY - length);
      while (index < end) buffer[length++] = text.charCodeAt(index++);
      this.length = length;
      if (length >= this.limit) this.flush();
    }
    if (this.flushesLines && text.includes('\n')) this.flush();
  }

  write(bytes: Uint8Array): void {
    for (let start = 0; start < bytes.length;) {
      const part = bytes.subarray(start, start + CAPACITY - this.length);
      this.buffer.set(part, this.length);
      this.length += part.length;
      start += part.length;
      if (this.length >= this.limit) this.flush();
    }
    if (this.flushesLines && bytes.includes(NEWLINE)) this.flush();
  }

  /** For output that its language does not buffer: a terminal gets it before its line ends. */
  show(): void {
    if (this.isOnTerminal) this.flush();
  }

  flush(): void {
    const { length } = this;
    this.length = 0;
    try {
      if (length > 0) this.sink(this.buffer.subarray(0, length));
    } catch (error) {
      // If the stack ran out, the bytes wait. They are put back first, as asking may overflow it too.
      this.length = length;
      if (!isStackOverflow(error)) this.length = 0;
      throw error;
    }
  }
}
