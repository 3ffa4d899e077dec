import { fail } from '../errors.js';
import { Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { boxInteger } from '../scalars/scalar.js';
import { IteratorType } from './iterator.js';
import { tupleOf } from './pmc-array.js';

export const EnumerateType: PmcType = {
  name: 'Enumerate',
  id: 55,
  parent: IteratorType,
  create: () => fail('E_Exception', 'Iterator init without aggregate'),
  createWith: (aggregate) => new Enumerate(aggregate.getIterator()),
};

/** An iterator that gives each element after its index. */
class Enumerate extends Pmc {
  readonly type = EnumerateType;
  private count = 0;

  constructor(private readonly source: Pmc) {
    super();
  }

  override getBool(): boolean {
    return this.source.getBool();
  }

  override shiftPmc(): Pmc {
    const element = this.source.shiftPmc();
    return tupleOf([boxInteger(this.count++), element]);
  }

  override getIterator(): Pmc {
    return this;
  }
}
