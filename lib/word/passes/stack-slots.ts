// Where a function's operand stack has one depth at each place, its words become variables.
import { steps } from '../../structures/budget.js';
import * as w from '../build.js';
import { neverReturns } from '../effects.js';
import type * as ir from '../ir.js';
import { contains, descendants, type Node, walk } from '../walk.js';

/** Undefined where control cannot arrive. */
type Depth = number | undefined;

const MOST_SLOTS = 100;
const MOST_ROUNDS = 20;

class NeedsRealStack extends Error {}

const isPop = (node: Node): boolean => node.kind === 'pop';

function isConditional(node: Node): boolean {
  const shortCircuits =
    node.kind === 'binary' && (node.operator === '&&' || node.operator === '||');
  return shortCircuits && contains([node.right], isPop);
}

function join(first: Depth, second: Depth): Depth {
  if (first !== undefined && second !== undefined && first !== second) throw new NeedsRealStack();
  return first ?? second;
}

interface LoopDepths {
  atBreak: Depth;
  atContinue: Depth;
}

class DepthAnalysis {
  readonly slotNumbers = new Map<Node, number>();
  /** The depth at each label and at the head of each loop. */
  readonly atTargets = new Map<ir.Label | ir.Loop, number>();
  private readonly loops: LoopDepths[] = [];

  statements(body: ir.Statement[], start: Depth): Depth {
    return body.reduce((depth: Depth, statement) => this.statement(statement, depth), start);
  }

  private statement(statement: ir.Statement, depth: Depth): Depth {
    steps.spend(1);
    switch (statement.kind) {
      case 'evaluate': {
        const after = this.expression(statement.expression, depth);
        return neverReturns(statement.expression) ? undefined : after;
      }
      case 'declare':
        return this.expression(statement.value, depth);
      case 'return':
        this.expression(statement.value, depth);
        return undefined;
      case 'push': {
        const slot = this.expression(statement.value, depth);
        if (slot === undefined) return undefined;
        if (slot >= MOST_SLOTS) throw new NeedsRealStack();
        this.slotNumbers.set(statement, slot);
        return slot + 1;
      }
      case 'block':
      case 'jumps':
        return this.statements(statement.body, depth);
      case 'if':
        return this.branches(statement.branches, statement.otherwise, depth);
      case 'loop':
        return this.loop(statement, depth);
      case 'break':
      case 'continue': {
        const loop = this.loops[this.loops.length - 1];
        const key = statement.kind === 'break' ? 'atBreak' : 'atContinue';
        loop[key] = join(loop[key], depth);
        return undefined;
      }
      case 'label':
        return this.arrive(statement.label, depth);
      case 'goto':
        this.arrive(statement.label, depth);
        return undefined;
    }
  }

  private branches(branches: ir.Branch[], otherwise: ir.Statement[], start: Depth): Depth {
    let [depth, atEnd]: Depth[] = [start, undefined];
    for (const { test, body } of branches) {
      depth = this.expression(test, depth);
      atEnd = join(atEnd, this.statements(body, depth));
    }
    return join(atEnd, this.statements(otherwise, depth));
  }

  private loop(loop: ir.Loop, depth: Depth): Depth {
    const afterTest = this.expression(
      loop.test,
      this.arrive(loop, this.expression(loop.start, depth)),
    );
    const depths: LoopDepths = { atBreak: afterTest, atContinue: undefined };
    this.loops.push(depths);
    const atFoot = this.statements(loop.body, afterTest);
    this.loops.pop();
    this.arrive(loop, this.expression(loop.step, join(atFoot, depths.atContinue)));
    return depths.atBreak;
  }

  private arrive(target: ir.Label | ir.Loop, arriving: Depth): Depth {
    const depth = join(this.atTargets.get(target), arriving);
    if (depth !== undefined) this.atTargets.set(target, depth);
    return depth;
  }

  private expression(expression: ir.Expression | undefined, depth: Depth): Depth {
    if (!expression || depth === undefined || !contains([expression], isPop)) return depth;
    const slots = Array.from({ length: depth }, (_, slot) => slot);
    for (const node of descendants([expression])) {
      if (isConditional(node)) throw new NeedsRealStack();
      if (node.kind !== 'pop') continue;
      const index = slots.length - 1 - node.under;
      if (index < 0) throw new NeedsRealStack();
      this.slotNumbers.set(node, slots[index]);
      if (!node.keeps) slots.splice(index, 1);
    }
    return slots.length;
  }
}

/** Where the depth varies, is great, or may run out, the function is left to use a real stack. */
export function assignStackSlots({ body, pos }: ir.Routine): void {
  const uses: Extract<Node, { kind: 'push' | 'pop' }>[] = [];
  walk(body, (node) => {
    if (node.kind === 'push' || node.kind === 'pop') uses.push(node);
  });
  if (uses.length === 0) return;
  const analysis = new DepthAnalysis();
  try {
    // A place that only a later jump reaches gets its depth in a later round.
    for (let known = -1, round = 0; known < analysis.atTargets.size; round++) {
      if (round === MOST_ROUNDS) return;
      known = analysis.atTargets.size;
      analysis.statements(body, 0);
    }
  } catch (error) {
    if (error instanceof NeedsRealStack) return;
    throw error;
  }
  const slots: ir.Variable[] = [];
  for (const use of uses) {
    const number = analysis.slotNumbers.get(use) ?? 0;
    use.slot = slots[number] ??= w.variable(`stack${number}`, pos, 'temporary');
  }
}
