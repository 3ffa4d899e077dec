// The webs of the I registers, with what the passes on integers know of them.
import { copyOf } from '../../../../structures/collections.js';
import type { IntegerOperation } from '../../opcodes/opcode.js';
import type { BasicBlock } from '../blocks.js';
import { type BaseSite, BaseWeb, findWebs, type Webs } from '../webs.js';
import type { Interval } from './intervals.js';
import { rangeOf, type Ranges, resultOf, step } from './ranges.js';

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

export function findIntegerWebs(blocks: BasicBlock[], atStart: Ranges[]): Webs<Web, Site> {
  return findWebs<Web, Site>(blocks, {
    type: 'I',
    newWeb: () => new Web(),
    enter({ index }) {
      const ranges = copyOf(atStart[index]);
      return ({ instruction, reads }) => {
        const inputs = instruction.kind === 'op' ? instruction.inputs : [];
        const operands = inputs.map((input) => rangeOf(input, ranges));
        const result = resultOf(instruction, ranges);
        step(instruction, ranges);
        return { instruction, reads, operands, result };
      };
    },
  });
}

export function operationAt({ instruction }: Site): IntegerOperation | undefined {
  return instruction.kind === 'op' ? instruction.opcode.integer : undefined;
}
