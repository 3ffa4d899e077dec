// The limits on generated code. One construct of a source can become dozens of nodes, which would
// fill the heap before the printer could measure them, so the builders count the commonest kinds.
import type { Compilation } from '../source/compilation.js';
import { LIMITS } from '../source/limits.js';
import { TOO_MANY_OPERATIONS, TOO_MUCH_OUTPUT } from '../source/messages.js';
import { placeOfWork } from '../source/progress.js';
import type { Position } from '../source/source-set.js';
import { Budget } from '../structures/budget.js';
import type { PrintOptions } from './print/writer.js';

const operations = new Budget();

export function counted<Node>(node: Node): Node {
  operations.spend(1);
  return node;
}

/** @param pos missing for generated code that has no place in the source */
export function refuseOutput(
  pos: Position | undefined,
  message: string,
  { sources, report }: Compilation,
): never {
  return report.fatal(pos ?? sources.files[0].start, message);
}

export function withinOutputLimit(compilation: Compilation): PrintOptions {
  return { refuse: (pos) => refuseOutput(pos, TOO_MUCH_OUTPUT, compilation) };
}

/** Runs a lowering, and refuses the program where that grows past the limit. */
export function limitingGrowth<Result>(compilation: Compilation, lower: () => Result): Result {
  return operations.limit(LIMITS.outputOperations, lower, () =>
    compilation.report.fatal(placeOfWork(), TOO_MANY_OPERATIONS),
  );
}
