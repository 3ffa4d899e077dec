// A program counts in a hash or an array by fetching an element's PMC and adding to that. Where the
// register has no other use, the element is first offered the sum itself, and so can stay bare.
import { applyOpcode } from '../analysis/variants.js';
import { isOp, typeOf } from '../instructions.js';
import type { Instruction, Label, Op, Operand, Sub } from '../ir.js';
import { method, op } from '../opcodes/opcode.js';
import { type BasicBlock, findLiveRegisters, lastUsesIn, splitIntoBlocks } from './blocks.js';

const ADD_TO_BARE = op('add', 'P, K, I, L', method('addToBare'));

function asVariant(
  instruction: Instruction | undefined,
  name: string,
  signature: string,
): Op | undefined {
  const fits = instruction && isOp(instruction, name) && instruction.opcode.signature === signature;
  return fits ? instruction : undefined;
}

/** The one part of a key that is an I or an S. */
function simplePart(key: Operand): Operand | undefined {
  const [part, ...rest] = key.kind === 'key' && key.isIndex ? key.parts : [];
  return part && rest.length === 0 && 'IS'.includes(typeOf(part)) ? part : undefined;
}

function amountOf(change: Instruction | undefined): Operand | undefined {
  if (asVariant(change, 'inc', 'P')) return { kind: 'int', value: 1 };
  if (asVariant(change, 'dec', 'P')) return { kind: 'int', value: -1 };
  return asVariant(change, 'add', 'P, I')?.inputs[1];
}

function storesBack(store: Instruction | undefined, { inputs, outputs }: Op): boolean {
  const [aggregate, key, value] = asVariant(store, 'set', 'P, K, P')?.inputs ?? [];
  return (
    aggregate === inputs[0] && value === outputs[0] && simplePart(key) === simplePart(inputs[1])
  );
}

interface Update {
  fetch: Op;
  amount: Operand;
  /** The index of its last instruction. */
  end: number;
}

function updateAt(code: Instruction[], index: number): Update | undefined {
  const fetch = asVariant(code[index], 'set', 'out P, P, K');
  if (!fetch) return undefined;
  const [change, store] = code.slice(index + 1, index + 3);
  const amount = amountOf(change);
  if (!amount) return undefined;
  const [aggregate, key] = fetch.inputs;
  const [element] = fetch.outputs;
  const isChanged = (change as Op).inputs[0] === element;
  if (!isChanged || element === aggregate || !simplePart(key)) return undefined;
  return { fetch, amount, end: index + (storesBack(store, fetch) ? 2 : 1) };
}

function withShortCuts(block: BasicBlock, lexicals: ReadonlySet<Operand>): Instruction[] {
  const lastUses = lastUsesIn(block);
  const code: Instruction[] = [];
  for (let index = 0; index < block.code.length; index++) {
    const update = updateAt(block.code, index);
    const element = update?.fetch.outputs[0];
    if (!element || lexicals.has(element) || !lastUses[update.end].has(element)) {
      code.push(block.code[index]);
      continue;
    }
    const { fetch, amount, end } = update;
    const done: Label = { kind: 'label', name: 'updated' };
    const shortCut = applyOpcode(ADD_TO_BARE, [...fetch.inputs, amount, done], fetch.pos);
    code.push(shortCut, ...block.code.slice(index, end + 1), done);
    index = end;
  }
  return code;
}

/** For a sub that is never entered in the middle, in a program that overloads no operator. */
export function shortenElementUpdates(sub: Sub): void {
  if (!sub.code.some((_, index) => updateAt(sub.code, index))) return;
  const blocks = splitIntoBlocks(sub.code, new Set());
  if (!findLiveRegisters(blocks, ({ type }) => type === 'P')) return;
  const lexicals = new Set(sub.lexicals.values());
  sub.code = blocks.flatMap((block) => withShortCuts(block, lexicals));
}
