import type { Position } from '../../../source/source-set.js';
import { steps, STEPS_FOR_AN_ENTRY } from '../../../structures/budget.js';
import * as w from '../../../word/build.js';
import { Steps } from '../../../word/effects.js';
import type * as ir from '../../../word/ir.js';
import { contains } from '../../../word/walk.js';
import { isUnmovedBy } from '../analysis/order.js';

/** An expression is cut off at this many instructions, which bounds its depth. */
const LARGEST_EXPRESSION = 40;

/** Each statement looks at every pending word. */
const MOST_PENDING = 40;

const isPlain = ({ kind }: ir.Expression): boolean =>
  kind === 'number' || kind === 'constant' || kind === 'variable';

/**
 * Turns stack code back into expressions. What an instruction pushes stays pending here, and
 * reaches the method's real stack only where its order or a jump demands that.
 */
export class OperandStack {
  readonly statements: ir.Statement[] = [];
  /** The place of the instruction at hand. */
  pos: Position = 0;
  /** Not yet evaluated; the first is the deepest, and runs first. */
  private pending: ir.Expression[] = [];
  private combined = 0;

  push(value: ir.Expression): void {
    this.pending.push(value);
    if (!isPlain(value) && ++this.combined > LARGEST_EXPRESSION) this.flush();
  }

  /** The top `count` words, the deepest first, to be evaluated in that order. */
  take(count: number): ir.Expression[] {
    const readsStack = contains(
      count > this.pending.length ? this.pending : [],
      ({ kind }) => kind === 'pop',
    );
    if (readsStack) this.flush();
    const missing = Math.max(count - this.pending.length, 0);
    steps.spend(missing * STEPS_FOR_AN_ENTRY);
    const popped = Array.from({ length: missing }, (_, index): ir.Pop => ({
      kind: 'pop',
      under: missing - 1 - index,
    }));
    return [...popped, ...this.pending.splice(this.pending.length - (count - missing))];
  }

  duplicate(): void {
    const top = this.pending.at(-1);
    if (top && isPlain(top)) {
      this.pending.push(top);
    } else {
      this.flush();
      this.pending.push({ kind: 'pop', under: 0, keeps: true });
    }
  }

  swap(): void {
    const words = this.take(2);
    if (words.every(isPlain)) {
      this.pending.push(words[1], words[0]);
      return;
    }
    const held = new Steps(this.pos);
    const [lower, upper] = [held.hold('lower', words[0]), held.hold('upper', words[1])];
    this.evaluate(held.finish(w.number(0)));
    this.pending.push(upper, lower);
  }

  /** Adds a statement. Pending words that it could affect, or be affected by, go first. */
  evaluate(expression: ir.Expression): void {
    if (this.pending.length > MOST_PENDING) this.flush();
    this.flush(this.pending.findLastIndex((each) => !isUnmovedBy(each, expression)) + 1);
    this.statements.push(w.evaluate(this.pos, expression));
  }

  /** Adds a statement that jumps or is jumped to, and so needs the real stack complete. */
  transfer(statement: ir.Statement): void {
    this.flush();
    this.statements.push(statement);
  }

  /** Pushes the deepest pending words for real. */
  flush(count = this.pending.length): void {
    for (const value of this.pending.splice(0, count)) {
      this.statements.push({ kind: 'push', pos: this.pos, value });
    }
    if (this.pending.every(isPlain)) this.combined = 0;
  }
}
