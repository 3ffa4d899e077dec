// Range analysis: the interval of every I register wherever a block starts.
import { OPPOSITES } from '../../../../emit/builders.js';
import { copyOf } from '../../../../structures/collections.js';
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

/** A register that is missing may have any value. */
export type Ranges = Map<Register, Interval>;

const MIRRORED: Record<string, string> = { '<': '>', '>': '<', '<=': '>=', '>=': '<=' };
const ZERO: Operand = { kind: 'int', value: 0 };

export function rangeOf(operand: Operand, ranges: Ranges): Interval {
  if (operand.kind === 'int') return exactly(BigInt(operand.value));
  return (operand.kind === 'register' && ranges.get(operand)) || ANY;
}

/** The interval of what an instruction writes. */
export function resultOf(instruction: Instruction, ranges: Ranges): Interval {
  if (instruction.kind !== 'op') return ANY;
  const { integer, range } = instruction.opcode;
  if (integer) {
    return boundsOf(
      integer,
      instruction.inputs.map((input) => rangeOf(input, ranges)),
    );
  }
  return range ? between(BigInt(range[0]), BigInt(range[1])) : ANY;
}

export function step(instruction: Instruction, ranges: Ranges): void {
  const written = writesOf(instruction).filter(({ type }) => type === 'I');
  const result = written.length > 0 ? resultOf(instruction, ranges) : ANY;
  for (const register of written) ranges.set(register, result);
}

/** What a block's last instruction says of its operands on one way out, unless that is never taken. */
function learn({ code }: BasicBlock, isTaken: boolean, ranges: Ranges): Ranges | undefined {
  const last = code.at(-1);
  const learnt: Ranges = new Map();
  if (last?.kind !== 'op' || !last.target || !last.opcode.relation) return learnt;
  const relation = isTaken ? last.opcode.relation : OPPOSITES[last.opcode.relation];
  const [left, right = ZERO] = last.inputs;
  const [a, b] = [rangeOf(left, ranges), rangeOf(right, ranges)];
  const [narrowA, narrowB] = [narrow(a, relation, b), narrow(b, MIRRORED[relation] ?? relation, a)];
  if (!narrowA || !narrowB) return undefined;
  if (left.kind === 'register') learnt.set(left, narrowA);
  if (right.kind === 'register') learnt.set(right, narrowB);
  return learnt;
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
export function findRanges(blocks: BasicBlock[], params: Target[]): Ranges[] | undefined {
  const thresholds = new Thresholds(blocks);
  const atStart: (Ranges | undefined)[] = blocks.map(({ isEntry }) =>
    isEntry ? new Map() : undefined,
  );
  const initial: Ranges = new Map([...blocks[0].live].map((register) => [register, exactly(0n)]));
  for (const { register } of params) initial.delete(register);
  atStart[0] = initial;
  const isStale = atStart.map(Boolean);
  let budget = budgetFor(blocks) * ROUNDS;

  /** Gives whether the block must be looked at again. */
  function flowInto(
    block: BasicBlock,
    from: BasicBlock,
    ranges: Ranges,
    isTaken: boolean,
  ): boolean {
    const learnt = learn(from, isTaken, ranges);
    if (!learnt) return false;
    let hasChanged = !atStart[block.index];
    const known = (atStart[block.index] ??= new Map());
    if (block.isEntry) return false;
    budget -= block.live.size;
    for (const register of block.live) {
      const [old, arriving] = [
        known.get(register),
        learnt.get(register) ?? rangeOf(register, ranges),
      ];
      if (old && isWithin(arriving, old)) continue;
      const joined = old ? union(old, arriving) : arriving;
      known.set(
        register,
        old && block.index <= from.index ? thresholds.widen(register, old, joined) : joined,
      );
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
    const ranges = copyOf(atStart[block.index] as Ranges);
    for (const instruction of block.code) step(instruction, ranges);
    budget -= block.code.length;
    if (block.next) flowInto(block.next, block, ranges, false);
    for (const target of block.targets) {
      if (flowInto(target, block, ranges, true)) index = Math.min(index, target.index);
    }
  }
  return atStart.map((ranges) => ranges ?? new Map());
}
