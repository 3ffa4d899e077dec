import { fail } from '../errors.js';
import { pmcsEqual } from '../operators/comparison.js';
import { method, receiver } from '../pmc/builtin-method.js';
import { NULL } from '../pmc/null.js';
import { type KeyOperand, Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { keyAsPmc } from './key.js';
import { tupleOf } from './pmc-array.js';

export const PairType: PmcType = {
  name: 'Pair',
  id: 64,
  methods: {
    key: method('', 'P', (self) => receiver(self, Pair).key),
    value: method('', 'P', (self) => receiver(self, Pair).value),
    kv: method('', 'P', (self) => tupleOf([receiver(self, Pair).key, receiver(self, Pair).value])),
  },
  create: () => new Pair(),
};

class Pair extends Pmc {
  readonly type = PairType;
  key = NULL;
  value = NULL;

  override getPmcKeyed(): Pmc {
    return this.value;
  }

  override setPmcKeyed(key: KeyOperand, value: Pmc): void {
    if (this.key !== NULL) fail('E_IndexError', 'attempt to set existing Pair key');
    this.key = keyAsPmc(key);
    this.value = value;
  }

  override assignPmc(value: Pmc): void {
    this.value = value;
  }

  override isEqual(other: Pmc): boolean {
    const same = (a: Pmc, b: Pmc): boolean => a === b || pmcsEqual(a, b);
    return other instanceof Pair && same(this.key, other.key) && same(this.value, other.value);
  }
}
