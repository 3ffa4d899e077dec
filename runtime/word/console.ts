// The input and output statements of Ruri, IJVM and CL.
import { host } from '../host/host.js';
import type { WordMemory } from './word-memory.js';

export function printByte(word: number): void {
  host.stdout.writeByte(word & 255);
}

export function printNumber(word: number): void {
  host.stdout.writeText(String(word));
}

export function printText(text: string): void {
  host.stdout.writeText(text);
}

export function printString({ load }: WordMemory, address: number): void {
  for (let next = address; load(next) !== 0; next++) printByte(load(next));
}

/** -1 at the end of the input. */
export function readByte(): number {
  return host.stdin.readByte();
}

export function readByteOrZero(): number {
  return Math.max(readByte(), 0);
}
