import { perInstance } from '../host/host.js';
import type { Frame } from './control/frame.js';
import { fail } from './errors.js';

/** The bits that `errorson` and `errorsoff` take. */
export const CHECKS = { overflow: 2, argumentCount: 4, resultCount: 8 } as const;

export function tooDeep(): never {
  return fail('E_RuntimeError', 'maximum recursion depth exceeded');
}

/** The state of one instance's flow of control. */
export class Machine {
  /** The innermost running sub of those that have a frame. */
  frame: Frame | undefined = undefined;
  /** How many calls through Sub PMCs are running, less `main`. Direct recursion counts itself. */
  depth = -1;
  recursionLimit = 1000;
  checks: number = CHECKS.argumentCount;
  /** The full name of each sub by the name of its function, for the trace of an error. */
  readonly subNames = new Map<string, string>();

  checkDepth(depth: number): void {
    if (this.depth + depth > this.recursionLimit) tooDeep();
  }
}

export const currentMachine = perInstance(() => new Machine());
