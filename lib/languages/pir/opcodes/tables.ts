import type { Opcode } from './opcode.js';

/** Every opcode, by subject. */
export const OPCODE_TABLES: Record<string, Opcode[]> = {};
