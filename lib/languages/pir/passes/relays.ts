// Half the calls of a recursion that branches end at once, in its base case. So such a sub calls
// itself through a relay, which V8 inlines, and which answers the base case with no call.
import { readsOf } from '../instructions.js';
import type { Instruction, Op, Passed, Sub } from '../ir.js';

/** A sub's first instruction, where that compares integers and one way leads straight to a return. */
export interface BaseCase {
  test: Op;
  /** Whether the sub returns when the test holds, or when it fails. */
  isTaken: boolean;
  values: Passed[];
}

function firstFrom(code: Instruction[], index: number): Instruction | undefined {
  return code.slice(index).find(({ kind }) => kind !== 'label');
}

function readsOnlyParameters(instruction: Instruction, { params }: Sub): boolean {
  return readsOf(instruction).every(
    (operand) => operand.kind !== 'register' || params.some(({ register }) => register === operand),
  );
}

export function findRelayedBaseCase(sub: Sub): BaseCase | undefined {
  const { code } = sub;
  const [test] = code;
  if (test.kind !== 'op' || !test.target || !test.opcode.relation) return undefined;
  const recursions = code.filter((each) => each.kind === 'call' && each.direct === sub);
  const hasTwin = new Set(sub.params.map(({ register }) => register)).size < sub.params.length;
  if (recursions.length < 2 || hasTwin || !readsOnlyParameters(test, sub)) return undefined;
  for (const isTaken of [false, true]) {
    const exit = firstFrom(code, isTaken ? code.indexOf(test.target) : 1);
    if (exit?.kind === 'return' && readsOnlyParameters(exit, sub)) {
      return { test, isTaken, values: exit.values };
    }
  }
  return undefined;
}
