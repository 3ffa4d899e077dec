import { fail } from '../errors.js';
import type { NameSpace } from '../namespaces/namespace.js';
import { method, receiver } from '../pmc/builtin-method.js';
import { NULL } from '../pmc/null.js';
import type { Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { type Str, textOf } from '../strings/str.js';
import { Composite, compositeMethods } from './composition.js';

export const RoleType: PmcType = {
  name: 'Role',
  id: 73,
  methods: {
    ...compositeMethods,
    add_method: method('SP', '', (self, name: Str, sub: Pmc) =>
      receiver(self, Role).addMethod(name, sub),
    ),
  },
  create: () => new Role(),
  createWith: (settings) => (settings === NULL ? new Role() : new Role().configure(settings)),
};

class Role extends Composite {
  readonly type = RoleType;

  protected rename(settings: Pmc, current: NameSpace): void {
    const hasName = settings.existsKeyed('name');
    const hasNamespace = settings.existsKeyed('namespace');
    if (!hasName && !hasNamespace) return;
    const place = settings.getPmcKeyed(hasNamespace ? 'namespace' : 'name');
    const namespace = this.moveTo(place, current);
    this.name = textOf(hasName ? settings.getStringKeyed('name') : namespace.name);
  }

  addMethod(name: Str, sub: Pmc): void {
    if (this.methods.existsKeyed(name)) {
      const message = 'Currently, adding multiple methods of the same name is not supported.';
      fail('E_NotImplementedError', message);
    }
    this.methods.store(name, sub);
  }
}
