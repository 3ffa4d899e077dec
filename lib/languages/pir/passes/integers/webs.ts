// The webs of the I registers, with what the passes on integers know of them.
import type { Instruction } from '../../ir.js';
import type { IntegerOperation } from '../../opcodes/opcode.js';
import type { BasicBlock } from '../blocks.js';
import { type BaseSite, BaseWeb, findWebs, type Webs } from '../webs.js';
import type { Interval } from './intervals.js';
import {
  type AtStart,
  enterBlock,
  noteResult,
  operandRanges,
  type Ranges,
  resultOf,
} from './ranges.js';

export class Web extends BaseWeb<Site> {
  /** It is held as a bigint. */
  isWide = false;
  /** Nothing needs more than its low 32 bits. */
  isLow = false;
}

/** An instruction, with what is known where it stands. */
export interface Site extends BaseSite<Web> {
  /** The intervals of an opcode's inputs. */
  operands: Interval[];
  result: Interval;
}

export function findIntegerWebs(blocks: BasicBlock[], atStart: AtStart[]): Webs<Web, Site> {
  const ranges: Ranges = new Map();
  const newSite = (instruction: Instruction, reads: Web[]): Site => {
    const operands = operandRanges(instruction, ranges);
    const result = resultOf(instruction, operands);
    noteResult(instruction, result, ranges);
    return { instruction, reads, write: undefined, operands, result };
  };
  return findWebs<Web, Site>(blocks, {
    type: 'I',
    newWeb: (register) => new Web(register),
    enter(block) {
      enterBlock(block, atStart[block.index], ranges);
      return newSite;
    },
  });
}

export function operationAt({ instruction }: Site): IntegerOperation | undefined {
  return instruction.kind === 'op' ? instruction.opcode.integer : undefined;
}
