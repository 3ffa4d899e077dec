// T3X/0's built-in functions on the process.
import { host } from '../host/host.js';
import { toBytes } from '../host/text.js';
import { trapInterrupt } from '../host/thread.js';
import type { ByteMemory } from './byte-memory.js';

export function bpw(): number {
  return 4;
}

export function getarg(memory: ByteMemory, index: number, buffer: number, size: number): number {
  const argument = host.args[index];
  if (argument === undefined) return -1;
  if (size < 1) return 0;
  const bytes = toBytes(`${argument.slice(0, size - 1)}\0`);
  memory.region(buffer, bytes.length).set(bytes);
  return bytes.length - 1;
}

/** `t3x.break`: has Ctrl-C set the variable at `address`. 0 undoes that, and 1 does nothing. */
export function trapBreak(memory: ByteMemory, address: number): number {
  if (address === 0) {
    trapInterrupt();
  } else if (address !== 1) {
    trapInterrupt(memory.region(address, 4).fill(0).subarray(0, 1));
  }
  return 0;
}
