import { perInstance } from '../../host/host.js';
import { hashOf } from '../aggregates/hash.js';
import { pmcArrayOf } from '../aggregates/pmc-array.js';
import { parrotNamespace } from '../namespaces/namespace.js';
import { method, receiver } from '../pmc/builtin-method.js';
import { NULL } from '../pmc/null.js';
import type { Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { boxString } from '../scalars/scalar.js';
import { Inspectable, inspectionMethods, inspector } from './composition.js';
import { newWith } from './creation.js';
import { ownMethod } from './methods.js';

export const PMCProxyType: PmcType = {
  name: 'PMCProxy',
  id: 67,
  methods: {
    ...inspectionMethods,
    name: method('', 'S', (self) => receiver(self, PmcProxy).described.name),
    new: method('P?', 'P', (self, initializer: Pmc = NULL) => {
      const { described } = receiver(self, PmcProxy);
      return initializer === NULL ? described.create() : newWith(described, initializer);
    }),
    parents: inspector('parents'),
  },
  create: () => new PmcProxy(PMCProxyType),
};

/** A built-in type, as a class of the new object system. */
export class PmcProxy extends Inspectable {
  readonly type = PMCProxyType;

  constructor(readonly described: PmcType) {
    super();
  }

  protected parts(): Record<string, Pmc> {
    const { described } = this;
    const { name, parent, methods = {} } = described;
    return {
      name: boxString(name),
      namespace: parrotNamespace().makeChild(name),
      methods: hashOf(Object.keys(methods).map((key) => [key, ownMethod(described, key) ?? NULL])),
      parents: pmcArrayOf(parent ? [proxyOf(parent)] : []),
    };
  }
}

const proxies = perInstance(() => new Map<PmcType, PmcProxy>());

export function proxyOf(type: PmcType): Pmc {
  const proxy = proxies().get(type) ?? new PmcProxy(type);
  proxies().set(type, proxy);
  return proxy;
}
