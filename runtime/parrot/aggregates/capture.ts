import { method, receiver } from '../pmc/builtin-method.js';
import { type KeyOperand, Pmc } from '../pmc/pmc.js';
import { forward } from '../pmc/reference.js';
import type { PmcType } from '../pmc/type.js';
import { vtable, type VtableMethod } from '../pmc/vtable.js';
import { Hash } from './hash.js';
import { isIndexKey } from './key.js';
import { pmcArrayOf } from './pmc-array.js';

export const CaptureType: PmcType = {
  name: 'Capture',
  id: 51,
  does: ['array', 'hash'],
  methods: {
    get_array: method('', 'P', (self) => receiver(self, Capture).array),
    get_hash: method('', 'P', (self) => receiver(self, Capture).named),
  },
  create: () => new Capture(),
};

/** An array and a hash in one: an integer key is for the array, and any other for the hash. */
class Capture extends Pmc {
  readonly type = CaptureType;
  readonly array = pmcArrayOf([]);
  readonly named = new Hash();

  protected override perform<Method extends VtableMethod>(
    method: Method,
    ...args: Parameters<Pmc[Method]>
  ): ReturnType<Pmc[Method]> {
    const [name, parameters] = vtable[method];
    if (parameters.startsWith('K')) {
      return forward(isIndexKey(args[0] as KeyOperand) ? this.array : this.named, method, args);
    }
    const isForArray = /^(push|pop|shift|unshift|elements)/.test(name);
    return isForArray ? forward(this.array, method, args) : super.perform(method, ...args);
  }
}
