import type { Int } from '../numbers/int.js';
import { type KeyOperand, Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { keyAsPmc } from './key.js';
import { pmcArrayOf } from './pmc-array.js';

export const AddrRegistryType: PmcType = {
  name: 'AddrRegistry',
  id: 49,
  does: ['hash'],
  create: () => new AddressRegistry(),
};

/** A count for each of some PMCs, which are told apart by their identity. */
class AddressRegistry extends Pmc {
  readonly type = AddrRegistryType;
  private readonly counts = new Map<Pmc, Int>();

  override elements(): number {
    return this.counts.size;
  }

  override getBool(): boolean {
    return this.counts.size > 0;
  }

  override getIntegerKeyed(key: KeyOperand): Int {
    return this.counts.get(keyAsPmc(key)) ?? 0;
  }

  override setIntegerKeyed(key: KeyOperand, count: Int): void {
    this.counts.set(keyAsPmc(key), count);
  }

  /** Counts the key once more, whatever the value. */
  override setPmcKeyed(key: KeyOperand): void {
    this.setIntegerKeyed(key, Number(this.getIntegerKeyed(key)) + 1);
  }

  override deleteKeyed(key: KeyOperand): void {
    const count = Number(this.getIntegerKeyed(key));
    if (count > 1) this.setIntegerKeyed(key, count - 1);
    else this.counts.delete(keyAsPmc(key));
  }

  override getIterator(): Pmc {
    return pmcArrayOf([...this.counts.keys()]).getIterator();
  }
}
