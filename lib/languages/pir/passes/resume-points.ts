// The labels at which a sub may be entered again: handlers, continuations, and returns from calls.
import { flatMap } from '../../../structures/collections.js';
import { addressesIn, fallsThrough, isOp } from '../instructions.js';
import type { Instruction, Label, Sub } from '../ir.js';

/** Gives each call that might return twice a label of its own to return to. */
export function labelReturns(sub: Sub, mayReturnTwice: (call: Instruction) => boolean): void {
  sub.code = flatMap(sub.code, (call): Instruction[] => {
    if (call.kind !== 'call' || !fallsThrough(call) || !mayReturnTwice(call)) return [call];
    const returnsTo: Label = { kind: 'label', name: 'returned' };
    const receive: Instruction = {
      kind: 'receive',
      pos: call.pos,
      targets: call.results,
      source: 'results',
    };
    return [{ ...call, results: [], receivedLater: call.results, returnsTo }, returnsTo, receive];
  });
}

export function entriesOf({ code }: Sub, makesContinuations: boolean): Set<Label> {
  const labels = flatMap(code, (instruction) => {
    if (instruction.kind === 'call') return instruction.returnsTo ? [instruction.returnsTo] : [];
    const isEntry =
      isOp(instruction, 'push_eh') || (makesContinuations && isOp(instruction, 'set_addr'));
    return isEntry ? addressesIn(instruction) : [];
  });
  return new Set(labels);
}

/** Drops each `.get_results` that no handler or continuation leads to. */
export function dropIdleReceives(sub: Sub, entries: Set<Label>): void {
  if (entries.size > 0) return;
  sub.code = sub.code.filter((each) => each.kind !== 'receive' || each.source === 'arguments');
}
