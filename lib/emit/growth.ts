// One construct of a source can become dozens of nodes, which would fill the heap long before the
// printer could measure them. So the builders count the commonest kinds as they make them.
import type { Compilation } from '../source/compilation.js';
import { LIMITS } from '../source/limits.js';
import { TOO_MANY_OPERATIONS } from '../source/messages.js';
import type { Position } from '../source/source-set.js';

class Outgrown extends Error {}

let left = Infinity;
let lastPlace: Position | undefined;

export function counted<Node>(node: Node): Node {
  if (--left < 0) throw new Outgrown();
  return node;
}

export function notePlace(pos: Position | null | undefined): void {
  lastPlace = pos ?? lastPlace;
}

/** Runs a lowering, and refuses the program where that grows past the limit. */
export function limitingGrowth<Result>(
  { sources, report }: Compilation,
  lower: () => Result,
): Result {
  left = LIMITS.outputOperations;
  lastPlace = undefined;
  try {
    return lower();
  } catch (error) {
    if (!(error instanceof Outgrown)) throw error;
    return report.fatal(lastPlace ?? sources.files[0].start, TOO_MANY_OPERATIONS);
  } finally {
    left = Infinity;
  }
}
