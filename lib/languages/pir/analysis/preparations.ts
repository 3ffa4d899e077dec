// Follows the values of `set_args` and its kin along the flow of control, to what takes them.
import { Multimap } from '../../../structures/multimap.js';
import type * as ast from '../ast.js';
import { addressesIn, fallsThrough, isOp, placesOfLabels, targetsOf } from '../instructions.js';
import type { Instruction, Label } from '../ir.js';
import * as messages from '../messages.js';
import { PUSH_RETURN } from '../opcodes/control.js';
import type { FileScope } from './file-scope.js';

interface Preparation<Values> {
  node: ast.Op;
  values: Values;
}

/** By the index of the instruction that follows them, in the order of the text. */
export type Preparations<Values> = Map<number, Preparation<Values>>;

/** One to use, and one to show that there is a choice. */
const MOST_KEPT = 2;

/** Values pass over a `bsr`. By its `ret` they would reach the code after every other. */
function jumpsOf(instruction: Instruction): Label[] {
  return isOp(instruction, PUSH_RETURN.name) ? addressesIn(instruction) : targetsOf(instruction);
}

function sizeOf({ operands }: ast.Op): number {
  return operands.reduce((size, each) => size + (each.kind === 'key' ? each.parts.length : 1), 0);
}

/** Gives each taker the values that reach it. Of several, the last in the text counts. */
export function deliver<Values, Taker extends Instruction>(
  code: Instruction[],
  preparations: Preparations<Values>,
  takes: (instruction: Instruction) => instruction is Taker,
  file: FileScope,
): Map<Taker, Values> {
  const delivered = new Map<Taker, Values>();
  if (preparations.size === 0) return delivered;
  const places = placesOfLabels(code);
  const reaching = new Multimap<number, Preparation<Values>>();
  for (const [start, preparation] of [...preparations].reverse()) {
    const { node, values } = preparation;
    const pending = [start];
    let takers = 0;
    for (let index; (index = pending.pop()) !== undefined;) {
      const known = reaching.at(index);
      if (known.length === MOST_KEPT || known.includes(preparation)) continue;
      const [later] = known;
      reaching.add(index, preparation);
      const instruction: Instruction = code[index];
      if (!takes(instruction)) {
        // A label is missing where its statement had a fault.
        for (const label of jumpsOf(instruction)) pending.push(places.get(label) ?? index);
        if (fallsThrough(instruction) && !preparations.has(index + 1)) pending.push(index + 1);
      } else if (later) {
        file.report.warn(later.node.pos, messages.replacesUnusedValues(later.node.name));
      } else {
        if (takers++ > 0) file.repeat(sizeOf(node), node.pos);
        delivered.set(instruction, values);
      }
    }
  }
  return delivered;
}
