class Overspent extends Error {
  constructor(readonly budget: Budget) {
    super('a budget is overspent');
  }
}

/** Bounds work that is spread over many functions. Outside `limit`, spending is free. */
export class Budget {
  private left = Infinity;

  spend(amount: number): void {
    this.left -= amount;
    if (this.left < 0) throw new Overspent(this);
  }

  /** Does some work, or else calls `refuse` as soon as that has spent more than `amount`. */
  limit<Result>(amount: number, work: () => Result, refuse: () => never): Result {
    const outer = this.left;
    this.left = amount;
    try {
      return work();
    } catch (error) {
      if (error instanceof Overspent && error.budget === this) refuse();
      throw error;
    } finally {
      this.left = outer;
    }
  }
}

/**
 * Spent by whatever can take the product of two sizes of a source, such as its length and its
 * depth. One step is about the visit of one node.
 */
export const steps = new Budget();

/** What it costs to add to a large set or map, or to seek in one. */
export const STEPS_FOR_AN_ENTRY = 16;

const BYTES_IN_A_STEP = 8;

/** For a text that the source has once, and that is about to be copied or scanned again. */
export function spendOnText(text: string): void {
  steps.spend(Math.floor(text.length / BYTES_IN_A_STEP));
}

const LEVELS_IN_A_STEP = 4;

/** For a search through the scopes or the loops around some code. */
export function spendOnLevels(levels: number): void {
  steps.spend(Math.floor(levels / LEVELS_IN_A_STEP));
}
