// The limits on generated code. One construct of a source can become dozens of nodes, which would
// fill the heap before the printer could measure them, so the builders count the commonest kinds.
import type { Compilation } from '../source/compilation.js';
import { LIMITS } from '../source/limits.js';
import { TOO_MANY_OPERATIONS, TOO_MANY_STEPS, TOO_MUCH_OUTPUT } from '../source/messages.js';
import { placeOfWork, workAt } from '../source/progress.js';
import type { Position, SourceFile } from '../source/source-set.js';
import { Budget, steps } from '../structures/budget.js';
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

/**
 * Runs the phases before printing, for a file or for the code of an `eval`. It refuses the program
 * where their steps or their operations pass the limit.
 */
export function withinBudgets<Result>(
  file: SourceFile,
  { report }: Compilation,
  translate: () => Result,
): Result {
  const refuse = (message: string) => (): never => report.fatal(placeOfWork(), message);
  workAt(file.start);
  return steps.limit(
    LIMITS.steps,
    () => operations.limit(LIMITS.outputOperations, translate, refuse(TOO_MANY_OPERATIONS)),
    refuse(TOO_MANY_STEPS),
  );
}
