// `for x in e` evaluates `e` twice for each item. Where `e` makes the same new list every time,
// as `1:n` or `str2list(text)` does, once is enough.
import type { ForIn } from '../ast.js';
import { bindingOf, type Program, type Variable, variableOf } from '../ir.js';
import { isOnly, SCALAR } from '../types.js';
import { contains, type Node, nodesOfKind, runsCode, targetOf } from '../walk.js';
import type { Typing } from './typing.js';

function mayChange(variable: Variable, { body }: ForIn): boolean {
  return contains(body, (node) => {
    let target = targetOf(node);
    while (target?.kind === 'index') target = target.base;
    if (target?.kind === 'name' && target.name === variable.name) return true;
    if (node.kind === 'forIn' && node.assignsItem) return true;
    return variable.isCaptured === true && runsCode(node);
  });
}

function isSteady(loop: ForIn, typing: Typing): boolean {
  const varies = (node: Node): boolean => {
    if (node.kind === 'call') return runsCode(node) || !node.callee?.builtIn?.isPure;
    if (node.kind !== 'name') return !/^(?:number|string|list|unary|binary)$/.test(node.kind);
    if (bindingOf(node).places[0]?.kind === 'constant') return false;
    const variable = variableOf(node);
    return !variable || !isOnly(typing.of(node), SCALAR) || mayChange(variable, loop);
  };
  return loop.subject.kind !== 'name' && !contains([loop.subject], varies);
}

export function markSteadySubjects({ routines }: Program, typing: Typing): void {
  for (const routine of routines) {
    for (const loop of nodesOfKind(routine, 'forIn')) loop.isSteady = isSteady(loop, typing);
  }
}
