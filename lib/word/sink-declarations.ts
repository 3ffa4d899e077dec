// These languages declare their locals first and assign them later. Where a local's first mention
// is such an assignment, the two become one declaration.
import type * as ir from './ir.js';
import { contains, descendants, type Node } from './traverse.js';

function sinkWithin(body: ir.Statement[]): void {
  /** The declarations whose variables nothing has mentioned yet, by their index. */
  const waiting = new Map<Node, number>();
  const moved = new Set<number>();
  body.forEach((statement, index) => {
    if (statement.kind === 'evaluate' && statement.expression.kind === 'assign') {
      const { target, value } = statement.expression;
      const from = waiting.get(target);
      if (
        from !== undefined &&
        target.kind === 'variable' &&
        !contains([value], (node) => node === target)
      ) {
        body[index] = { kind: 'declare', pos: statement.pos, declared: target, value };
        moved.add(from);
      }
    }
    for (const node of waiting.size > 0 ? descendants([statement]) : []) {
      waiting.delete(node.kind === 'address' ? (node.of as Node) : node);
    }
    if (statement.kind === 'declare' && !statement.value) {
      const { declared } = statement;
      if (declared.kind === 'variable' && declared.storage === undefined)
        waiting.set(declared, index);
    }
  });
  const kept = body.filter((_, index) => !moved.has(index));
  body.length = kept.length;
  kept.forEach((statement, index) => (body[index] = statement));
}

export function sinkDeclarations(routine: ir.Routine): void {
  sinkWithin(routine.body);
  for (const node of descendants(routine.body)) {
    if (node.kind === 'block' || node.kind === 'loop') sinkWithin(node.body);
    if (node.kind === 'if')
      [...node.branches.map(({ body }) => body), node.otherwise].forEach(sinkWithin);
  }
}
