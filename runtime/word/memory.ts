import { Fault } from '../host/faults.js';

/**
 * Static data, frames and `alloca` all come from one stack that grows upwards. A function releases
 * what it took by putting `top` back. Sizes are in the memory's own unit, words or bytes.
 */
export abstract class Memory {
  // Fields that start as numbers stay plain integers to V8, with no checks of their type.
  top = 0;
  protected readonly size: number = 0;

  constructor(top: number, size: number) {
    this.top = top;
    this.size = size;
  }

  reserve(size: number): number {
    const start = this.top;
    if (size > this.size - start) throw new Fault('stack overflow: out of memory');
    this.top = start + size;
    return start;
  }

  /** Stores a byte string and a closing zero. */
  abstract string(text: string): number;
  abstract vector(words: readonly number[]): number;
  /** The byte string at an address, up to its closing zero. */
  abstract stringAt(address: number): string;
  abstract vectorAt(address: number, length: number): number[];
}

export const WILD_ADDRESS = 'memory access at an address that does not exist';

export function wildAddress(): never {
  throw new Fault(WILD_ADDRESS);
}
