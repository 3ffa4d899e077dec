import { Fault } from '../host/faults.js';
import { fromBytes, toBytes } from '../host/text.js';
import { Memory, WILD_ADDRESS, wildAddress } from './memory.js';

/** No object is at address 0, nor looks like a small number. */
const FIRST_OBJECT = 4096;
const STACK_BYTES = 64 << 20;

/** The memory of T3X, which is addressed by byte. A word may start at any of them. */
export class ByteMemory extends Memory {
  readonly bytes: Uint8Array;
  readonly view: DataView;

  /** @param isShared another thread may write to it */
  constructor(staticBytes: number, isShared = false) {
    super(FIRST_OBJECT, FIRST_OBJECT + staticBytes + STACK_BYTES);
    const canShare = isShared && typeof SharedArrayBuffer === 'function';
    const buffer = canShare ? new SharedArrayBuffer(this.size) : new ArrayBuffer(this.size);
    this.bytes = new Uint8Array(buffer);
    this.view = new DataView(buffer);
  }

  /** Some bytes of the memory itself, not a copy. A length below 0 counts as 0. */
  region(address: number, length: number): Uint8Array {
    if (length <= 0) return new Uint8Array(0);
    if (address < 0 || address + length > this.size) wildAddress();
    return this.bytes.subarray(address, address + length);
  }

  /** Stores a byte string as it is. */
  packed(text: string): number {
    const start = this.reserve((text.length + 3) & ~3);
    this.bytes.set(toBytes(text), start);
    return start;
  }

  string(text: string): number {
    return this.packed(`${text}\0`);
  }

  vector(words: readonly number[]): number {
    const start = this.reserve(4 * words.length);
    words.forEach((word, index) => this.view.setInt32(start + 4 * index, word, true));
    return start;
  }

  stringAt(address: number): string {
    const end = address < 0 ? -1 : this.bytes.indexOf(0, address);
    return end < 0 ? wildAddress() : fromBytes(this.bytes.subarray(address, end));
  }

  vectorAt(address: number, length: number): number[] {
    this.region(address, 4 * length);
    return Array.from({ length }, (_, index) => this.view.getInt32(address + 4 * index, true));
  }
}

/** A DataView checks addresses itself, at no extra cost; this puts its complaint in our words. */
export function explainWildAddress(error: unknown): Fault | undefined {
  const isWild =
    error instanceof RangeError && /DataView|byteOffset|bounds|out.of.range/i.test(error.message);
  return isWild ? new Fault(WILD_ADDRESS) : undefined;
}
