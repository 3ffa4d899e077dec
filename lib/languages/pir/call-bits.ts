// The numbers in which PASM, and `result_info`, describe what a call passes.
import type { Target } from './ir.js';

export const FLAT = 0x20;
export const OPTIONAL = 0x80;
export const OPT_FLAG = 0x100;
export const NAME = 0x200;

const TYPE_BITS = { I: 0, S: 1, P: 2, N: 3 };
const KIND_BITS = { optional: OPTIONAL, flag: OPT_FLAG, slurpy: FLAT, slurpyNamed: FLAT | NAME };

export function bitsOf({ register, kind }: Target): number {
  return TYPE_BITS[register.type] | (kind ? KIND_BITS[kind] : 0);
}
