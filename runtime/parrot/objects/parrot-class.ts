// The old object system: `newclass`, `subclass`, and methods in the namespace of the class's name.
import { perInstance } from '../../host/host.js';
import { keyPath } from '../aggregates/key.js';
import { fail } from '../errors.js';
import { languageRoot, type NameSpace, parrotNamespace } from '../namespaces/namespace.js';
import { Opaque } from '../pmc/opaque.js';
import { type KeyOperand, Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { type Str, textOf } from '../strings/str.js';
import { Initializers } from './initializers.js';
import { Instance } from './instance.js';
import { LookupCache } from './lookup-cache.js';
import { className, register } from './registry.js';
import { UserType } from './user-type.js';

export const ParrotClassType: PmcType = {
  name: 'ParrotClass',
  id: 45,
  create: () => new Opaque(ParrotClassType),
  createWith: (name) => newClass(name, parrotNamespace()),
};

export const ParrotObjectType: PmcType = {
  name: 'ParrotObject',
  id: 46,
  parent: ParrotClassType,
  create: () =>
    fail(
      'E_NotImplementedError',
      "Can't create new ParrotObjects - use the registered class instead",
    ),
};

/** A built-in type whose whole vtable a program supplies, in the namespace of its name. */
export const DelegateType: PmcType = {
  name: 'delegate',
  id: 7,
  create: () => delegateClass().create(),
};

const delegateClass = perInstance(() => {
  const { name, id } = DelegateType;
  return Object.assign(new OldClass(name, parrotNamespace().makeChild(name)), { id });
});

class OldClass extends UserType {
  readonly objectName = 'ParrotObject';
  readonly pmc: Pmc = new ParrotClass(this);

  private readonly initializers = new LookupCache((slot: string) => new Initializers(this, slot));

  create(): Pmc {
    const object = new Instance(this);
    for (const initializer of this.initializers.get('init').current()) initializer.invoke(object);
    return object;
  }

  createWith(argument: Pmc): Pmc {
    const object = new Instance(this);
    for (const initializer of this.initializers.get('init_pmc').current()) {
      initializer.invoke(object, argument);
    }
    return object;
  }
}

/** The PMC of a class. It has the type of its objects, and so their methods. */
class ParrotClass extends Pmc {
  constructor(readonly type: OldClass) {
    super();
  }

  override isa(name: Str): boolean {
    return name === ParrotClassType.name || super.isa(name);
  }

  override addParent(parent: Pmc): void {
    const isClass = [ParrotClass, Opaque].some((kind) => parent instanceof kind);
    if (!isClass) fail('E_SystemExit', "Parent isn't a ParrotClass");
    this.type.addParent(parent.type);
  }

  override addAttribute(name: Str): void {
    const { type } = this;
    if (type.attributes.includes(textOf(name))) {
      fail('E_SystemExit', `Attribute '${type.name}' already exists`);
    }
    type.addAttribute(textOf(name));
  }
}

/** @param namespace that of the calling sub, which is searched before its language's root */
export function newClass(name: KeyOperand, namespace: NameSpace): Pmc {
  const path = keyPath(name);
  const type = new OldClass(className(name), undefined);
  register(type, type.name);
  type.namespace = namespace.find(path) ?? languageRoot(namespace).make(path);
  return type.pmc;
}
