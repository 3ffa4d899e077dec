import { steps, STEPS_FOR_AN_ENTRY } from '../../../structures/budget.js';

/** What has certainly happened on every path to the present point of a walk through a routine. */
export class Certainty<Fact> {
  private readonly facts = new Set<Fact>();
  private readonly log: Fact[] = [];
  private depth = 0;

  /** @param onUnconditional is told of each fact that holds for the rest of the routine */
  constructor(private readonly onUnconditional: (fact: Fact) => void) {}

  get isUnconditional(): boolean {
    return this.depth === 0;
  }

  has(fact: Fact): boolean {
    return this.facts.has(fact);
  }

  add(fact: Fact): void {
    if (this.facts.has(fact)) return;
    this.facts.add(fact);
    this.log.push(fact);
    if (this.isUnconditional) this.onUnconditional(fact);
  }

  /** Walks code that may not run. Gives the facts that it added, and forgets them. */
  perhaps(visit: () => void): Fact[] {
    const start = this.log.length;
    this.depth++;
    visit();
    this.depth--;
    if (this.log.length === start) return [];
    const added = this.log.splice(start);
    steps.spend(added.length * STEPS_FOR_AN_ENTRY);
    for (const fact of added) this.facts.delete(fact);
    return added;
  }

  /** Adds what all of some alternative paths added. */
  join(paths: Fact[][]): void {
    if (paths.some((path) => path.length === 0)) return;
    if (paths.length === 1) return paths[0].forEach((fact) => this.add(fact));
    const counts = new Map<Fact, number>();
    for (const fact of paths.flat()) counts.set(fact, (counts.get(fact) ?? 0) + 1);
    for (const [fact, count] of counts) if (count === paths.length) this.add(fact);
  }
}
