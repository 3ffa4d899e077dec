// A tail call that might be one of many is returned, and made by whoever wants its results.
import type { Pmc } from '../pmc/pmc.js';
import type { Argument, Results } from './values.js';

/** A PMC whose call may end in another tail call. */
interface Enterable {
  enter(args: Argument[]): Outcome;
}

/** The frame of a sub that has returned a tail call, and lasts until that call is over. */
interface WaitingFrame {
  /** Runs the sub's handler for what the call threw. With none, it leaves and throws. */
  reenterWith(error: unknown): Outcome;
  leave(): void;
}

export class TailCall {
  constructor(
    private readonly callee: Pmc | (Pmc & Enterable),
    private readonly args: Argument[],
    readonly frame?: WaitingFrame,
  ) {}

  make(): Outcome {
    const { callee, args } = this;
    return 'enter' in callee ? callee.enter(args) : callee.invoke(...args);
  }
}

export type Outcome = Results | TailCall;

export function tailCall(callee: Pmc, ...args: Argument[]): TailCall {
  return new TailCall(callee, args);
}

export function settle(first: Outcome): Results {
  let outcome = first;
  while (outcome instanceof TailCall) {
    if (outcome.frame) return settleInFrames(outcome);
    outcome = outcome.make();
  }
  return outcome;
}

/** The frames wait in an array, so that a long chain of them takes no stack. */
function settleInFrames(first: TailCall): Results {
  const waiting: WaitingFrame[] = [];
  let start = (): Outcome => first;
  for (;;) {
    try {
      let outcome = start();
      while (outcome instanceof TailCall) {
        if (outcome.frame) waiting.push(outcome.frame);
        outcome = outcome.make();
      }
      while (waiting.length > 0) waiting.pop()?.leave();
      return outcome;
    } catch (error) {
      const frame = waiting.pop();
      if (!frame) throw error;
      start = () => frame.reenterWith(error);
    }
  }
}
