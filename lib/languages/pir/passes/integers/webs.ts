// Splits each I register into webs: the writes and reads that share values. A register that is used
// for two things can then have a different form for each.
import { writesOf } from '../../instructions.js';
import type { Instruction, Register } from '../../ir.js';
import type { IntegerOperation } from '../../opcodes/opcode.js';
import { type BasicBlock, successorsOf, usesOf } from '../blocks.js';
import type { Interval } from './intervals.js';
import { rangeOf, type Ranges, resultOf, step } from './ranges.js';

export class Web {
  private merged: Web | undefined;
  readonly writers: Site[] = [];
  readonly readers: Site[] = [];
  /** It must stay an `Int`: a handler may read it, or it is written along with other registers. */
  isFixed = false;
  /** It is held as a bigint. */
  isWide = false;
  /** It comes into some block from another. */
  crossesBlocks = false;
  /** Nothing needs more than its low 32 bits. */
  isLow = false;

  get root(): Web {
    let root: Web = this.merged ?? this;
    while (root.merged) root = root.merged = root.merged.merged ?? root.merged;
    return root;
  }

  merge(other: Web): void {
    if (this.root !== other.root) this.root.merged = other.root;
  }
}

/** An instruction, with what is known where it stands. */
export interface Site {
  instruction: Instruction;
  reads: Map<Register, Web>;
  /** The intervals of an opcode's inputs. */
  operands: Interval[];
  /** Of the one I that an opcode writes. */
  write?: Web;
  result: Interval;
}

export interface Webs {
  sites: Site[];
  /** What the registers hold when the sub starts. */
  initial: Map<Register, Web>;
}

export function findWebs(blocks: BasicBlock[], atStart: Ranges[]): Webs {
  const incoming = blocks.map(
    ({ live }) => new Map([...live].map((register) => [register, new Web()])),
  );
  const fixed: Web[] = [];
  const readByHandlers = new Set(blocks.flatMap(({ isEntry, live }) => (isEntry ? [...live] : [])));
  const sites = blocks.flatMap((block) => {
    const current = new Map(incoming[block.index]);
    const ranges = new Map(atStart[block.index]);
    const inBlock = block.code.map((instruction) => {
      const used = usesOf(instruction).filter(({ type }) => type === 'I');
      const site: Site = {
        instruction,
        reads: new Map(used.map((register) => [register, current.get(register) as Web])),
        operands:
          instruction.kind === 'op'
            ? instruction.inputs.map((input) => rangeOf(input, ranges))
            : [],
        result: resultOf(instruction, ranges),
      };
      const written = writesOf(instruction);
      for (const register of written.filter(({ type }) => type === 'I')) {
        const [old, web] = [site.reads.get(register), new Web()];
        if (instruction.kind === 'op' && written.length === 1) site.write = web;
        else if (old) web.merge(old);
        if (!site.write || readByHandlers.has(register)) fixed.push(web);
        current.set(register, web);
      }
      step(instruction, ranges);
      return site;
    });
    for (const successor of successorsOf(block)) {
      for (const [register, web] of incoming[successor.index]) {
        web.merge(current.get(register) as Web);
      }
    }
    for (const [register, web] of incoming[block.index]) {
      if (readByHandlers.has(register)) fixed.push(web);
    }
    return inBlock;
  });

  for (const web of fixed) web.root.isFixed = true;
  for (const webs of incoming) for (const web of webs.values()) web.root.crossesBlocks = true;
  for (const site of sites) {
    toRoots(site.reads);
    for (const web of site.reads.values()) web.readers.push(site);
    site.write = site.write?.root;
    site.write?.writers.push(site);
  }
  return { sites, initial: toRoots(incoming[0]) };
}

function toRoots(webs: Map<Register, Web>): Map<Register, Web> {
  for (const [register, web] of webs) webs.set(register, web.root);
  return webs;
}

export function operationAt({ instruction }: Site): IntegerOperation | undefined {
  return instruction.kind === 'op' ? instruction.opcode.integer : undefined;
}
