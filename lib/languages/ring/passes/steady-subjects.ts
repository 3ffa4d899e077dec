// `for x in e` evaluates `e` twice for each item. Where `e` makes the same new list every time,
// as `1:n` or `str2list(text)` does, once is enough.
import { workAt } from '../../../source/progress.js';
import type { ForIn } from '../ast.js';
import { bindingOf, type Program, type Variable, variableOf } from '../ir.js';
import { isOnly, SCALAR } from '../types.js';
import { contains, gatherer, isLoop, type Node, nodesOfKind, runsCode, targetOf } from '../walk.js';
import type { Typing } from './typing.js';

const ANY_VARIABLE = Symbol('any variable');
const ANY_CAPTURED = Symbol('any captured variable');

/** The name of what a node may change. */
function changedBy(node: Node): string | symbol | undefined {
  if (node.kind === 'forIn' && node.assignsItem) return ANY_VARIABLE;
  let target = targetOf(node);
  while (target?.kind === 'index') target = target.base;
  if (target?.kind === 'name') return target.name;
  return runsCode(node) ? ANY_CAPTURED : undefined;
}

const changesIn = gatherer(changedBy, isLoop);

function isSteady(loop: ForIn, typing: Typing): boolean {
  workAt(loop.pos);
  let changes: Set<string | symbol> | undefined;
  const mayChange = ({ name, isCaptured }: Variable): boolean => {
    changes ??= changesIn(loop.body);
    return (
      changes.has(name) || changes.has(ANY_VARIABLE) || (isCaptured && changes.has(ANY_CAPTURED))
    );
  };
  const varies = (node: Node): boolean => {
    if (node.kind === 'call') return runsCode(node) || !node.callee?.builtIn?.isPure;
    if (node.kind !== 'name') return !/^(?:number|string|list|unary|binary)$/.test(node.kind);
    if (bindingOf(node).places[0]?.kind === 'constant') return false;
    const variable = variableOf(node);
    return !variable || !isOnly(typing.of(node), SCALAR) || mayChange(variable);
  };
  return loop.subject.kind !== 'name' && !contains([loop.subject], varies);
}

export function markSteadySubjects({ routines }: Program, typing: Typing): void {
  for (const routine of routines) {
    for (const loop of nodesOfKind(routine, 'forIn')) loop.isSteady = isSteady(loop, typing);
  }
}
