// Writes the blocks in their places, with the lightest jump that reaches each target.
import type * as t from '@babel/types';
import * as b from '../emit/builders.js';
import type { Names } from '../emit/names.js';
import { append } from '../structures/collections.js';
import { Multimap } from '../structures/multimap.js';
import { DEEPEST_NESTING, NestsTooDeeply } from './depth.js';
import type { Block, Exit } from './graph.js';
import { loopOf } from './loop-forms.js';
import type { Place } from './nesting.js';

/** Past this depth, an `else` gives way to a jump out of the `if`. */
const DEEPEST_ELSE = 24;

interface Context {
  /** Where control goes when it runs off the end of the code being written. */
  next?: Block;
  /** Where a `break` with no label goes. */
  breakable?: { next?: Block; isLeft: boolean };
  /** Where a `continue` with no label goes. */
  head?: Block;
  depth: number;
}

interface Code {
  statements: t.Statement[];
  /** Control may run off its end. */
  falls: boolean;
}

/** Code, and then perhaps a block that is written straight after it, at the same depth. */
interface Step extends Code {
  sequel?: Block;
}

function after(first: t.Statement[], { statements, falls, sequel }: Step): Step {
  return { statements: statements.length > 0 ? first.concat(statements) : first, falls, sequel };
}

/** The context of code that is nested some levels deeper. */
function within({ breakable, head, depth }: Context, levels: number, next?: Block): Context {
  return { next, breakable, head, depth: depth + levels };
}

export class StructureWriter {
  private readonly labels = new Map<Block, string>();
  private readonly broken = new Set<Block>();
  private readonly continued = new Set<Block>();
  private readonly continuedByLabel = new Set<Block>();
  private readonly open = new Set<Block>();

  constructor(
    private readonly places: Map<Block, Place>,
    private readonly names: Names,
  ) {}

  write(entry: Block, end: Block): t.Statement[] {
    return this.leadingTo(end, this.run(entry, { next: end, depth: 0 }).statements);
  }

  /** Writes a block and all that it dominates. */
  private run(start: Block, context: Context): Code {
    return this.finish({ statements: [], falls: true, sequel: start }, context);
  }

  private finish(first: Step, context: Context): Code {
    if (context.depth > DEEPEST_NESTING) throw new NestsTooDeeply();
    const statements = [...first.statements];
    let step = first;
    while (step.sequel) {
      const place = this.placeOf(step.sequel);
      step = place.isLoopHead ? this.loop(place, context) : this.block(place, context);
      append(statements, step.statements);
    }
    return { statements, falls: step.falls };
  }

  private loop(head: Place, outer: Context): Step {
    return this.followedBy(head.afterLoop, outer, ({ next, depth }) => {
      const { block } = head;
      const breakable = { next, isLeft: false };
      const context = { next: block, breakable, head: block, depth: depth + 1 };
      this.open.add(block);
      const { statements } = this.finish(this.block(head, context), context);
      this.open.delete(block);
      const loop = loopOf(statements, this.continued.has(block));
      const statement = this.continuedByLabel.has(block)
        ? b.labelled(this.labelOf(block), loop)
        : loop;
      return { statements: [statement], falls: breakable.isLeft };
    });
  }

  private block({ block, followers }: Place, outer: Context): Step {
    const step = this.followedBy(followers, outer, (context) => this.exit(block.exit, context));
    return after(block.body, step);
  }

  /** Writes some code and then the followers, each of which ends a block that jumps can leave. */
  private followedBy(followers: Place[], outer: Context, write: (context: Context) => Step): Step {
    if (followers.length === 0) return write(outer);
    let statements: t.Statement[] = [];
    followers.forEach(({ block }, index) => {
      const context = within(outer, followers.length - index, block);
      const code =
        index === 0
          ? this.finish(write(context), context)
          : this.run(followers[index - 1].block, context);
      statements = this.leadingTo(block, append(statements, code.statements));
    });
    return { statements, falls: true, sequel: followers[followers.length - 1].block };
  }

  private leadingTo(target: Block, statements: t.Statement[]): t.Statement[] {
    if (!this.broken.has(target)) return statements;
    const isLoop = statements.length === 1 && /While/.test(statements[0].type);
    return [b.labelled(this.labelOf(target), isLoop ? statements[0] : b.block(statements))];
  }

  private exit(exit: Exit, context: Context): Step {
    switch (exit.kind) {
      case 'stop':
        return { statements: [], falls: false };
      case 'jump':
        return this.goTo(exit.to, context);
      case 'branch':
        return this.branch(exit, context);
      case 'switch':
        return this.switchOn(exit, context);
    }
  }

  /** The lighter arm is nested and the heavier follows it, so that depth stays small. */
  private branch(exit: Exit & { kind: 'branch' }, context: Context): Step {
    const ifElse = (to: Block, arm: t.Statement[], otherArm?: t.Statement[]): t.Statement => {
      const test = to === exit.to ? exit.test : b.not(exit.test);
      return b.at(exit.pos, b.ifElse(test, arm, otherArm));
    };
    if (exit.to === exit.otherwise) {
      return after([ifElse(exit.to, [])], this.goTo(exit.to, context));
    }

    const isFirstLighter = this.weightOf(exit.to) < this.weightOf(exit.otherwise);
    const [light, heavy] = isFirstLighter ? [exit.to, exit.otherwise] : [exit.otherwise, exit.to];
    const inner = within(context, 1, context.next);
    const lightArm = this.arm(light, inner);

    if (!lightArm.falls || context.depth > DEEPEST_ELSE) {
      const leave = lightArm.falls && context.next ? [this.jump(context.next, context)] : [];
      const guard = ifElse(light, [...lightArm.statements, ...leave]);
      return after([guard], this.goTo(heavy, context));
    }

    const heavyArm = this.arm(heavy, inner);
    if (!heavyArm.falls) {
      return {
        statements: [ifElse(heavy, heavyArm.statements), ...lightArm.statements],
        falls: true,
      };
    }
    const isChain =
      heavyArm.statements.length === 1 && heavyArm.statements[0].type === 'IfStatement';
    const isLightFirst =
      lightArm.statements.length > 0 &&
      (isChain || heavyArm.statements.length === 0 || light.rank < heavy.rank);
    const statement = isLightFirst
      ? ifElse(light, lightArm.statements, heavyArm.statements)
      : ifElse(heavy, heavyArm.statements, lightArm.statements);
    return { statements: [statement], falls: true };
  }

  private switchOn(exit: Exit & { kind: 'switch' }, outer: Context): Step {
    const breakable = { next: outer.next, isLeft: false };
    const context = { ...outer, next: undefined, breakable, depth: outer.depth + 1 };
    const testsByTarget = new Multimap<Block, t.Expression | null>();
    for (const { test, to } of [...exit.cases, { test: null, to: exit.otherwise }]) {
      testsByTarget.add(to, test);
    }
    const cases = [...testsByTarget].flatMap(([to, tests]) => {
      const { statements } = this.arm(to, context);
      return tests.map((test, index) =>
        b.switchCase(test, index === tests.length - 1 ? statements : []),
      );
    });
    const statement = b.at(exit.pos, b.switchOn(exit.value, cases));
    return { statements: [statement], falls: breakable.isLeft };
  }

  private arm(target: Block, context: Context): Code {
    return this.finish(this.goTo(target, context), context);
  }

  private goTo(target: Block, context: Context): Step {
    if (this.isWrittenAtJump(target)) return { statements: [], falls: true, sequel: target };
    if (target === context.next) return { statements: [], falls: true };
    return { statements: [this.jump(target, context)], falls: false };
  }

  private jump(target: Block, { breakable, head }: Context): t.Statement {
    if (target === breakable?.next && target !== head) {
      breakable.isLeft = true;
      return b.breaks();
    }
    if (!this.open.has(target)) {
      this.broken.add(target);
      return b.breaks(this.labelOf(target));
    }
    this.continued.add(target);
    if (target === head) return b.continues();
    this.continuedByLabel.add(target);
    return b.continues(this.labelOf(target));
  }

  private isWrittenAtJump(target: Block): boolean {
    return this.places.get(target)?.isInline === true && !this.open.has(target);
  }

  private weightOf(target: Block): number {
    return this.isWrittenAtJump(target) ? this.placeOf(target).weight : -1;
  }

  private placeOf(block: Block): Place {
    return this.places.get(block) as Place;
  }

  private labelOf(block: Block): string {
    const label = this.labels.get(block) ?? this.names.declare(block.label ?? 'skip');
    this.labels.set(block, label);
    return label;
  }
}
