// V8 never inlines a function into itself, but it does through a second function. So a small
// recursive routine calls itself through a relay, which also answers its base case with no call.
import { hasEffects } from '../effects.js';
import type * as ir from '../ir.js';
import { contains, descendants } from '../walk.js';
import type { Usage } from './usage.js';

/** In nodes of the IR: about the most that V8 would inline. */
const LARGEST_INLINED = 90;

export interface BaseCase {
  test: ir.Expression;
  value: ir.Expression;
}

/** One call of itself makes a chain, which is no deeper for being inlined; several make a tree. */
export function needsRelay(routine: ir.Routine, usage: Usage): boolean {
  const { callees, hasArgumentsInMemory, getsFewerArguments, getsMoreArguments } =
    usage.of(routine);
  if (!callees.has(routine) || hasArgumentsInMemory || getsFewerArguments || getsMoreArguments) {
    return false;
  }
  const nodes = descendants(routine.body);
  const recursions = nodes.filter((node) => node.kind === 'call' && node.routine === routine);
  return nodes.length <= LARGEST_INLINED && recursions.length > 1;
}

/** A first statement `if (test) return value`. It is safe to run twice, since it changes nothing. */
export function baseCaseOf({ body: [first], parameters }: ir.Routine): BaseCase | undefined {
  const [branch] = first?.kind === 'if' ? first.branches : [];
  const [statement] = branch?.body ?? [];
  if (statement?.kind !== 'return' || !statement.value) return undefined;
  const parts = [branch.test, statement.value];
  const isSelfContained =
    !parts.some(hasEffects) &&
    !parameters.some(({ isAddressed }) => isAddressed) &&
    !contains(parts, (node) => node.kind === 'variable' && node.scope === 'temporary');
  return isSelfContained ? { test: branch.test, value: statement.value } : undefined;
}
