// Range analysis: the interval of every I register wherever a block starts.
import { OPPOSITES } from '../../../../emit/builders.js';
import { writesOf } from '../../instructions.js';
import type { Instruction, Operand, Register, Target } from '../../ir.js';
import { type BasicBlock, budgetFor } from '../blocks.js';
import { boundsOf } from './bounds.js';
import {
  ANY,
  between,
  COUNTER_BOUND,
  exactly,
  INT32,
  type Interval,
  isWithin,
  LARGEST_COUNTER_START,
  narrow,
  UINT32,
  union,
} from './intervals.js';

/** At one point of a block. Only what it says of the registers that are live there holds. */
export type Ranges = Map<Register, Interval>;

/** The intervals of a block's live registers, in their order. With none, they may have any value. */
export type AtStart = Interval[] | undefined;

const MIRRORED: Record<string, string> = { '<': '>', '>': '<', '<=': '>=', '>=': '<=' };
const ZERO: Operand = { kind: 'int', value: 0 };

function rangeOf(operand: Operand, ranges: Ranges): Interval {
  if (operand.kind === 'int') return exactly(BigInt(operand.value));
  return (operand.kind === 'register' && ranges.get(operand)) || ANY;
}

export function enterBlock({ live }: BasicBlock, atStart: AtStart, ranges: Ranges): void {
  let index = 0;
  for (const register of live) ranges.set(register, atStart?.[index++] ?? ANY);
}

export function operandRanges(instruction: Instruction, ranges: Ranges): Interval[] {
  return instruction.kind === 'op' ? instruction.inputs.map((each) => rangeOf(each, ranges)) : [];
}

/** The interval of what an instruction writes. */
export function resultOf(instruction: Instruction, operands: Interval[]): Interval {
  if (instruction.kind !== 'op') return ANY;
  const { integer, range } = instruction.opcode;
  if (integer) return boundsOf(integer, operands);
  return range ? between(BigInt(range[0]), BigInt(range[1])) : ANY;
}

export function noteResult(instruction: Instruction, result: Interval, ranges: Ranges): void {
  for (const register of writesOf(instruction)) {
    if (register.type === 'I') ranges.set(register, result);
  }
}

function step(instruction: Instruction, ranges: Ranges): void {
  if (!writesOf(instruction).some(({ type }) => type === 'I')) return;
  noteResult(instruction, resultOf(instruction, operandRanges(instruction, ranges)), ranges);
}

/** The ranges on one way out of a block, by its last instruction, unless that is never taken. */
function learn(
  { code }: BasicBlock,
  isTaken: boolean,
  ranges: Ranges,
): ((register: Register) => Interval) | undefined {
  const last = code.at(-1);
  const unchanged = (register: Register): Interval => rangeOf(register, ranges);
  if (last?.kind !== 'op' || !last.target || !last.opcode.relation) return unchanged;
  const relation = isTaken ? last.opcode.relation : OPPOSITES[last.opcode.relation];
  const [left, right = ZERO] = last.inputs;
  const a = rangeOf(left, ranges);
  const b = rangeOf(right, ranges);
  const narrowA = narrow(a, relation, b);
  const narrowB = narrow(b, MIRRORED[relation] ?? relation, a);
  if (!narrowA || !narrowB) return undefined;
  return (register) => {
    if (register === right) return narrowB;
    return register === left ? narrowA : unchanged(register);
  };
}

/** The bounds to which a growing interval jumps, so that loops are not followed step by step. */
class Thresholds {
  private static readonly USUAL = [0n, -1n, 2n ** 16n, INT32.min, INT32.max, UINT32.max];
  private static readonly MOST_FOR_A_REGISTER = 8;
  private readonly compared = new Map<Register, bigint[]>();

  constructor(blocks: BasicBlock[]) {
    for (const last of blocks.map(({ code }) => code.at(-1))) {
      if (last?.kind !== 'op' || !last.opcode.relation) continue;
      const [register, limit] = last.inputs;
      if (register.kind !== 'register' || limit?.kind !== 'int') continue;
      const known = this.compared.get(register) ?? [];
      const value = BigInt(limit.value);
      if (known.length < Thresholds.MOST_FOR_A_REGISTER) {
        this.compared.set(register, [...known, value, value + 1n]);
      }
    }
  }

  widen(register: Register, old: Interval, { min, max }: Interval): Interval {
    const bounds = [...Thresholds.USUAL, ...(this.compared.get(register) ?? [])];
    if (max <= LARGEST_COUNTER_START || max === COUNTER_BOUND) bounds.push(COUNTER_BOUND);
    if (min >= -LARGEST_COUNTER_START || min === -COUNTER_BOUND) bounds.push(-COUNTER_BOUND);
    const below = bounds.reduce(
      (best, each) => (each <= min && each > best ? each : best),
      ANY.min,
    );
    const above = bounds.reduce(
      (best, each) => (each >= max && each < best ? each : best),
      ANY.max,
    );
    return between(min < old.min ? below : min, max > old.max ? above : max);
  }
}

/** A sub's loops settle after a few rounds; past this many times its budget, the pass gives up. */
const ROUNDS = 8;

/** Undefined where the analysis would take too long. */
export function findRanges(blocks: BasicBlock[], params: Target[]): AtStart[] | undefined {
  let thresholds: Thresholds | undefined;
  const atStart: AtStart[] = blocks.map(({ isEntry }) => (isEntry ? [] : undefined));
  const given = new Set(params.map(({ register }) => register));
  atStart[0] = [...blocks[0].live].map((register) => (given.has(register) ? ANY : exactly(0n)));
  const isStale = atStart.map(Boolean);
  const ranges: Ranges = new Map();
  let budget = budgetFor(blocks) * ROUNDS;

  /** Gives whether the block must be looked at again. */
  function flowInto(block: BasicBlock, from: BasicBlock, isTaken: boolean): boolean {
    const arrivingIn = learn(from, isTaken, ranges);
    if (!arrivingIn || block.isEntry) return false;
    budget -= block.live.size;
    const known = atStart[block.index];
    if (!known) {
      atStart[block.index] = [...block.live].map(arrivingIn);
      return (isStale[block.index] = true);
    }
    let hasChanged = false;
    let index = -1;
    for (const register of block.live) {
      const old = known[++index];
      const arriving = arrivingIn(register);
      if (isWithin(arriving, old)) continue;
      const joined = union(old, arriving);
      const closesLoop = block.index <= from.index;
      known[index] = closesLoop
        ? (thresholds ??= new Thresholds(blocks)).widen(register, old, joined)
        : joined;
      hasChanged = true;
    }
    isStale[block.index] ||= hasChanged;
    return hasChanged;
  }

  // The earliest block that is stale comes first, so that a loop settles before what follows it.
  for (let index = 0; index < blocks.length;) {
    const block = blocks[index++];
    if (--budget < 0) return undefined;
    if (!isStale[block.index]) continue;
    isStale[block.index] = false;
    enterBlock(block, atStart[block.index], ranges);
    for (const instruction of block.code) step(instruction, ranges);
    budget -= block.code.length;
    if (block.next) flowInto(block.next, block, false);
    for (const target of block.targets) {
      if (flowInto(target, block, true)) index = Math.min(index, target.index);
    }
  }
  return atStart;
}
