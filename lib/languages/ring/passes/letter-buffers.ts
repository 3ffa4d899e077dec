// Chooses the variables that may hold `Letters` (runtime/ring/letters.ts): those whose letters
// are assigned over and over, or are read by a loop that also appends to them. One that is more
// likely to hold a list is left alone.
import { workAt } from '../../../source/progress.js';
import { steps, STEPS_FOR_AN_ENTRY } from '../../../structures/budget.js';
import type { Expression } from '../ast.js';
import { type Program, type Routine, type Variable, variableOf } from '../ir.js';
import { ANY, LIST, mayBe, STRING, type Type } from '../types.js';
import { childrenOf, isLoop, type Node, nodesOfKind, walk } from '../walk.js';
import type { Typing } from './typing.js';

function stringVariable(node: Expression): Variable | undefined {
  const variable = node.kind === 'name' ? variableOf(node) : undefined;
  return variable?.type === STRING ? variable : undefined;
}

export function bufferLetters({ routines }: Program, typing: Typing): void {
  function consider(container: Expression, stored: Type, isRepeated: boolean): void {
    const variable = container.kind === 'name' ? variableOf(container) : undefined;
    if (!variable || variable.scope.isReflected || variable.isAmbiguous || variable.isAlias) return;
    const holdsLetters =
      mayBe(variable.type, STRING) && (!mayBe(variable.type, LIST) || stored === STRING);
    if (holdsLetters && (isRepeated || variable.isCaptured)) variable.isBuffered = true;
  }

  /** Gives the variables that the nodes append to, in loops of their own too. */
  function visit(nodes: Node[], isRepeated: boolean): Set<Variable> {
    const appended = new Set<Variable>();
    const indexed: Expression[] = [];
    walk(nodes, (node) => {
      if (node.kind === 'index') indexed.push(node.base);
      if (node.kind === 'assign' && node.operator === '+=') {
        const variable = stringVariable(node.target);
        if (variable) appended.add(variable);
      }
      if (
        node.kind === 'assign' &&
        node.target.kind === 'index' &&
        typing.of(node.target.index) !== STRING
      ) {
        consider(node.target.base, typing.of(node.value), isRepeated);
      }
      if (node.kind === 'forIn' && node.assignsItem) consider(node.subject, ANY, true);
      if (!isLoop(node)) return true;
      workAt(node.pos);
      for (const variable of visit(childrenOf(node), true)) appended.add(variable);
      return false;
    });
    for (const base of isRepeated ? indexed : []) {
      const variable = stringVariable(base);
      if (variable && appended.has(variable)) consider(base, STRING, true);
    }
    steps.spend(appended.size * STEPS_FOR_AN_ENTRY);
    return appended;
  }

  const mayUseLetters = (routine: Routine): boolean =>
    nodesOfKind(routine, 'index').length + nodesOfKind(routine, 'forIn').length > 0;
  for (const { body } of routines.filter(mayUseLetters)) visit(body, false);
}
