// IJVM takes an element's operands in the order value, index, base, which is the reverse of the
// IR's. They are held in temporaries only where the order can be seen.
import type { Position } from '../../../source/source-set.js';
import * as w from '../../../word/build.js';
import { hasEffects, Steps, variablesAssignedIn } from '../../../word/effects.js';
import type * as ir from '../../../word/ir.js';
import { contains, type Node } from '../../../word/walk.js';

/** No variable of a method can be reached from outside it, so only an assignment changes one. */
export function isUnmovedBy(expression: ir.Expression, other: ir.Expression): boolean {
  const assigned = variablesAssignedIn([other]);
  const isExposed = (node: Node): boolean =>
    node.kind === 'variable'
      ? node.scope === 'global' || assigned.has(node)
      : node.kind === 'element' || node.kind === 'pop';
  return !hasEffects(expression) && !contains([expression], isExposed);
}

function commute(a: ir.Expression, b: ir.Expression): boolean {
  return (!hasEffects(a) && !hasEffects(b)) || isUnmovedBy(a, b) || isUnmovedBy(b, a);
}

export function elementAt(base: ir.Expression, index: ir.Expression): ir.Element {
  return commute(base, index) ? w.element(base, index) : w.element(index, base);
}

export function storeElement(
  element: ir.Element,
  value: ir.Expression,
  pos: Position,
): ir.Expression {
  if (commute(w.addressOfElement(element), value)) return w.assign(element, value);
  const steps = new Steps(pos);
  const held = steps.hold('value', value);
  return steps.finish(w.assign(element, held));
}
