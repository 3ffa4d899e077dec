// A key of several parts, `grid[row; column]`, followed with no Key PMCs where that is the same.
import { KeyedPmc } from '../pmc/keyed.js';
import { type KeyOperand, Pmc } from '../pmc/pmc.js';
import { forward } from '../pmc/reference.js';
import type { PmcType } from '../pmc/type.js';
import type { VtableMethod } from '../pmc/vtable.js';
import { Key } from './key.js';

/** Gives an aggregate the whole key, once the rest of it is known. */
class KeyPrefix extends Pmc {
  readonly type: PmcType;

  constructor(
    private readonly aggregate: Pmc,
    private readonly part: KeyOperand,
  ) {
    super();
    this.type = aggregate.type;
  }

  protected override perform<Method extends VtableMethod>(
    method: Method,
    ...args: Parameters<Pmc[Method]>
  ): ReturnType<Pmc[Method]> {
    const keyed = args as KeyOperand[];
    keyed[0] = new Key(this.part, keyed[0] instanceof Key ? keyed[0] : new Key(keyed[0]));
    return forward(this.aggregate, method, args);
  }
}

/** What takes the rest of a key after its first part. */
export function within(aggregate: Pmc, part: KeyOperand): Pmc {
  const element = aggregate.plainElement(part);
  return element instanceof KeyedPmc ? element : new KeyPrefix(aggregate, part);
}
