// Chooses the variables that may hold `Letters` (runtime/ring/letters.ts): those whose letters
// are assigned over and over. One that is more likely to hold a list is left alone.
import type { Expression } from '../ast.js';
import { type Program, variableOf } from '../ir.js';
import { ANY, LIST, mayBe, STRING, type Type } from '../types.js';
import { childrenOf, isLoop, type Node, walk } from '../walk.js';
import type { Typing } from './typing.js';

export function bufferLetters({ routines }: Program, typing: Typing): void {
  function consider(container: Expression, stored: Type, isRepeated: boolean): void {
    const variable = container.kind === 'name' ? variableOf(container) : undefined;
    if (!variable || variable.scope.isReflected || variable.isAmbiguous || variable.isAlias) return;
    const holdsLetters =
      mayBe(variable.type, STRING) && (!mayBe(variable.type, LIST) || stored === STRING);
    if (holdsLetters && (isRepeated || variable.isCaptured)) variable.isBuffered = true;
  }

  function visit(nodes: Node[], isRepeated: boolean): void {
    walk(nodes, (node) => {
      if (
        node.kind === 'assign' &&
        node.target.kind === 'index' &&
        typing.of(node.target.index) !== STRING
      ) {
        consider(node.target.base, typing.of(node.value), isRepeated);
      }
      if (node.kind === 'forIn' && node.assignsItem) consider(node.subject, ANY, true);
      if (isRepeated || !isLoop(node)) return true;
      visit(childrenOf(node), true);
      return false;
    });
  }

  for (const { body } of routines) visit(body, false);
}
