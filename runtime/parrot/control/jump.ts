import type { Results } from '../calls/values.js';
import { fail } from '../errors.js';
import type { Control } from './control-stack.js';
import type { Frame } from './frame.js';

/** The labels that every sub has. The compiler numbers the others from 1. */
export const START = 0;
export const RETURN = -1;

/** Where a frame goes on. */
export interface Resumption {
  readonly frame: Frame;
  readonly label: number;
  readonly controls: Control | undefined;
}

/**
 * Thrown to invoke a continuation. The running frame that is nearest to the target catches it,
 * and if the target has returned, runs it and its callers again from where they were.
 */
export class Jump {
  constructor(
    readonly to: Resumption,
    readonly values: Results,
  ) {}
}

/** The first place in a running frame on the way from a jump's target out through its callers. */
export function nearestRunning(target: Resumption): Resumption | undefined {
  let step: Resumption | undefined = target;
  while (step && !step.frame.isRunning) step = step.frame.returnPoint;
  return step;
}

export function deactivated(): never {
  return fail('INVALID_OPERATION', 'Continuation invoked after deactivation.');
}
