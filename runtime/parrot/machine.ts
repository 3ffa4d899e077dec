import { perInstance } from '../host/host.js';
import type { Frame } from './control/frame.js';
import { fail } from './errors.js';
import type { Pmc } from './pmc/pmc.js';
import type { Sub } from './subs/sub.js';

/** The bits that `errorson` and `errorsoff` take. */
export const CHECKS = { overflow: 2, argumentCount: 4, resultCount: 8 } as const;

/** A sub that switches a check has a frame, so the switch holds for it and its callees alone. */
export function checksIn(frame: Frame | undefined): number {
  return frame?.checks ?? CHECKS.argumentCount;
}

function tooDeep(): never {
  return fail('E_RuntimeError', 'maximum recursion depth exceeded');
}

/** The state of one instance's flow of control. */
export class Machine {
  /** The innermost running sub of those that have a frame. */
  frame: Frame | undefined = undefined;
  /** How many calls through Sub PMCs are running, less `main`. Direct recursion counts itself. */
  depth = -1;
  recursionLimit = 1000;
  /** The call bits of the results that the latest call wants, in a program that asks for them. */
  wantedResults: readonly number[] = [];
  /** The object of a method call that does not pass it as an argument, until a frame takes it. */
  invocant: Pmc | undefined = undefined;
  /** Every sub that has been installed. */
  readonly subs: Sub[] = [];

  get checks(): number {
    return checksIn(this.frame);
  }

  /** Whoever catches an error sets the depth right again. */
  descend(): void {
    if (++this.depth > this.recursionLimit) tooDeep();
  }

  checkDepth(depth: number): void {
    if (this.depth + depth > this.recursionLimit) tooDeep();
  }
}

export const currentMachine = perInstance(() => new Machine());
