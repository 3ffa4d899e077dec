// The basic blocks of a sub, and the registers that are live where each starts.
import { fallsThrough, readsOf, receiversOf, targetsOf, writesOf } from '../instructions.js';
import type { Instruction, Label, Register } from '../ir.js';

export interface BasicBlock {
  /** Its place in the source. */
  index: number;
  code: Instruction[];
  /** Where control goes when it runs off the end. */
  next?: BasicBlock;
  targets: BasicBlock[];
  predecessors: BasicBlock[];
  /** A handler or a continuation may start here, after any instruction at all. */
  isEntry: boolean;
  live: Set<Register>;
}

export function splitIntoBlocks(code: Instruction[], entries: ReadonlySet<Label>): BasicBlock[] {
  const blocks: BasicBlock[] = [];
  const labelled = new Map<Label, BasicBlock>();
  const open = (): BasicBlock => {
    const block = {
      index: blocks.length,
      code: [],
      next: undefined,
      targets: [],
      predecessors: [],
      isEntry: false,
      live: new Set<Register>(),
    };
    blocks.push(block);
    return block;
  };
  // Nothing jumps to the first block.
  let current: BasicBlock | undefined = open();
  for (const instruction of code) {
    if (!current || instruction.kind === 'label') current = open();
    current.code.push(instruction);
    if (instruction.kind === 'label') {
      labelled.set(instruction, current);
      current.isEntry = entries.has(instruction);
    }
    if (targetsOf(instruction).length > 0 || !fallsThrough(instruction)) current = undefined;
  }
  for (const block of blocks) {
    const last = block.code.at(-1);
    block.targets = last ? targetsOf(last).map((label) => labelled.get(label) as BasicBlock) : [];
    if (!last || fallsThrough(last)) block.next = blocks[block.index + 1];
    for (const successor of successorsOf(block)) successor.predecessors.push(block);
  }
  return blocks;
}

export function successorsOf({ next, targets }: BasicBlock): BasicBlock[] {
  return next ? [next, ...targets] : targets;
}

/** The registers whose old values an instruction may use. A result may be missing. */
export function usesOf(
  instruction: Instruction,
  isWanted: (register: Register) => boolean = () => true,
): Register[] {
  const read = readsOf(instruction).filter(
    (operand): operand is Register => operand.kind === 'register' && isWanted(operand),
  );
  if (instruction.kind === 'call' && instruction.fillsResults) return read;
  for (const { register } of receiversOf(instruction)) if (isWanted(register)) read.push(register);
  return read;
}

/** How many facts a pass may keep for each instruction, so that compile time stays linear. */
const FACTS_FOR_AN_INSTRUCTION = 24;
const FACTS_FOR_ANY_SUB = 10_000;

export function budgetFor(blocks: BasicBlock[]): number {
  return blocks.reduce(
    (sum, { code }) => sum + code.length * FACTS_FOR_AN_INSTRUCTION,
    FACTS_FOR_ANY_SUB,
  );
}

/** Fills in `live`. Gives up, with false, on a sub that has very many registers live very long. */
export function findLiveRegisters(
  blocks: BasicBlock[],
  isWanted: (register: Register) => boolean,
): boolean {
  const pending: [BasicBlock, Register][] = [];
  const written = blocks.map((block) => {
    let registers: Set<Register> | undefined;
    for (const instruction of block.code) {
      for (const register of usesOf(instruction, isWanted)) {
        if (!registers?.has(register)) pending.push([block, register]);
      }
      for (const register of writesOf(instruction)) {
        if (isWanted(register)) (registers ??= new Set()).add(register);
      }
    }
    return registers;
  });
  for (let budget = budgetFor(blocks), fact; (fact = pending.pop());) {
    const [block, register] = fact;
    if (block.live.has(register)) continue;
    block.live.add(register);
    budget -= block.predecessors.length;
    if (budget < 0) return false;
    for (const predecessor of block.predecessors) {
      if (!written[predecessor.index]?.has(register)) pending.push([predecessor, register]);
    }
  }
  return true;
}

/** For each instruction of a block, the registers whose old values nothing needs after it. */
export function lastUsesIn(block: BasicBlock): Set<Register>[] {
  const needed = new Set(successorsOf(block).flatMap(({ live }) => [...live]));
  const lastUses = block.code.toReversed().map((instruction) => {
    for (const register of writesOf(instruction)) needed.delete(register);
    const last = usesOf(instruction).filter((register) => !needed.has(register));
    for (const register of last) needed.add(register);
    return new Set(last);
  });
  return lastUses.reverse();
}
