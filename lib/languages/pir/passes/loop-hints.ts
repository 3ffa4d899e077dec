// V8 keeps a variable unboxed around a loop only if it can tell that a number goes in. Otherwise
// each round allocates. So where a value of unknown origin enters a loop that computes with it,
// this pass first sends it through an operation whose result is plainly a number. Bigints are
// always boxed around a loop, unless they are in a typed array.
import * as b from '../../../emit/builders.js';
import { flatMap } from '../../../structures/collections.js';
import { applyOpcode } from '../analysis/variants.js';
import { targetsOf, writesOf } from '../instructions.js';
import type { Instruction, Label, Register, Sub } from '../ir.js';
import { calls, op } from '../opcodes/opcode.js';
import { type BasicBlock, findLiveRegisters, splitIntoBlocks } from './blocks.js';

const FLOAT_HINT = op('hint', 'inout N', ([value]) => b.unary('+', value));
const INTEGER_HINT = op('hint', 'inout I', calls('hintNumber'));

/** A counter, or any other integer that is proved safe, is seldom large enough to be boxed. */
const mayBeBoxed = ({ type, form }: Register): boolean =>
  type === 'N' || form === 'Int' || form === 'bigint';

export function jumpsBack(code: Instruction[]): boolean {
  const passed = new Set<Label>();
  const isPassed = (label: Label): boolean => passed.has(label);
  return code.some((each) => {
    if (each.kind === 'label') passed.add(each);
    return targetsOf(each).some(isPassed);
  });
}

/** Each stretch of blocks that ends in a jump back to its first, and holds no other such. */
function innermostLoops(blocks: BasicBlock[]): BasicBlock[][] {
  const heads = flatMap(blocks, ({ index, predecessors }) => {
    const last = predecessors.reduce((latest, each) => Math.max(latest, each.index), -1);
    return last >= index ? [{ index, last }] : [];
  });
  return heads
    .filter(({ last }, at) => (heads.at(at + 1)?.index ?? Infinity) > last)
    .map(({ index, last }) => blocks.slice(index, last + 1));
}

function computedIn(loop: BasicBlock[]): Set<Register> {
  const isArithmetic = (each: Instruction): boolean =>
    each.kind === 'op' &&
    (each.outputs[0]?.type === 'N' || (each.opcode.integer ?? 'copy') !== 'copy');
  return new Set(flatMap(loop, ({ code }) => flatMap(code.filter(isArithmetic), writesOf)));
}

/** The registers whose last value in a block is a literal. */
function constantsIn({ code, index, live }: BasicBlock, { params }: Sub): Set<Register> {
  const registers = new Set(index === 0 ? live : []);
  for (const { register } of params) registers.delete(register);
  for (const each of code) {
    const isLiteral =
      each.kind === 'op' &&
      each.inputs.every((input) =>
        ['int', 'num'].includes((input.kind === 'view' ? input.of : input).kind),
      );
    for (const register of writesOf(each)) registers[isLiteral ? 'add' : 'delete'](register);
  }
  return registers;
}

export function hintLoops(sub: Sub, entries: Set<Label>): void {
  if (!jumpsBack(sub.code)) return;
  const blocks = splitIntoBlocks(sub.code, entries);
  if (!findLiveRegisters(blocks, mayBeBoxed)) return;
  for (const loop of innermostLoops(blocks)) {
    for (const register of loop[0].live) if (register.form === 'bigint') register.isInCell = true;
    const before = blocks[loop[0].index - 1];
    const last = before.code.at(-1);
    const entrance = last?.kind === 'goto' ? before.targets[0] : before.next;
    if (!entrance || !loop.includes(entrance)) continue;
    const constants = constantsIn(before, sub);
    const carried = [...computedIn(loop)].filter(
      (each) => entrance.live.has(each) && !constants.has(each) && each.form !== 'bigint',
    );
    const pos = last && 'pos' in last ? last.pos : sub.pos;
    const hints = carried.map((each) =>
      applyOpcode(each.type === 'N' ? FLOAT_HINT : INTEGER_HINT, [each], pos),
    );
    before.code =
      last?.kind === 'goto'
        ? [...before.code.slice(0, -1), ...hints, last]
        : [...before.code, ...hints];
  }
  sub.code = flatMap(blocks, ({ code }) => code);
}
