// A tail call that might be one of many is returned, and made by whoever wants its results.
import type { Pmc } from '../pmc/pmc.js';
import type { Argument, Results } from './values.js';

/** A PMC whose call may end in another tail call. */
interface Enterable {
  enter(args: Argument[]): Outcome;
}

export class TailCall {
  constructor(
    readonly callee: Pmc | (Pmc & Enterable),
    readonly args: Argument[],
  ) {}
}

export type Outcome = Results | TailCall;

export function tailCall(callee: Pmc, ...args: Argument[]): TailCall {
  return new TailCall(callee, args);
}

export function settle(first: Outcome): Results {
  let outcome = first;
  while (outcome instanceof TailCall) {
    const { callee, args } = outcome;
    outcome = 'enter' in callee ? callee.enter(args) : callee.invoke(...args);
  }
  return outcome;
}
