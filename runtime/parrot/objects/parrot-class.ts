// The old object system: `newclass`, `subclass`, and methods in the namespace of the class's name.
import { perInstance } from '../../host/host.js';
import { keyPath } from '../aggregates/key.js';
import { fail } from '../errors.js';
import { type NameSpace, parrotNamespace } from '../namespaces/namespace.js';
import { NULL } from '../pmc/null.js';
import { Opaque } from '../pmc/opaque.js';
import { type KeyOperand, Pmc } from '../pmc/pmc.js';
import { allProperties, getProperty } from '../pmc/properties.js';
import type { PmcType } from '../pmc/type.js';
import { type Str, textOf } from '../strings/str.js';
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

  /** Undefined where a class has properties, since those can change with no notice. */
  private readonly steadyInitializers = new LookupCache((slot: string) => {
    const isSteady = this.userAncestors().every(({ pmc }) => allProperties(pmc) === NULL);
    return isSteady ? initializersOf(this, slot) : undefined;
  });

  private initializers(slot: string): Pmc[] {
    return this.steadyInitializers.get(slot) ?? initializersOf(this, slot);
  }

  create(): Pmc {
    const object = new Instance(this);
    for (const initializer of this.initializers('init')) initializer.invoke(object);
    return object;
  }

  createWith(argument: Pmc): Pmc {
    const object = new Instance(this);
    for (const initializer of this.initializers('init_pmc')) {
      initializer.invoke(object, argument);
    }
    return object;
  }
}

/** Each class has its say in a new object, the remotest ancestor first. */
function initializersOf(type: UserType, slot: string): Pmc[] {
  const first = type.ownMethod(hookName(type, 'CONSTRUCT') ?? '');
  const others = type.userAncestors().map((ancestor) => initializerOf(ancestor, slot));
  return [first, ...others.reverse()].filter((sub) => sub !== undefined);
}

/** A property of a class may name a method that takes part in making its objects. */
function hookName(type: UserType, property: string): string | undefined {
  const name = getProperty(property, type.pmc);
  return name === NULL ? undefined : textOf(name.getString());
}

function initializerOf(type: UserType, slot: string): Pmc | undefined {
  const name = hookName(type, 'BUILD');
  if (name === undefined) return type.ownOverride(slot);
  if (name === '') return undefined;
  return type.ownMethod(name) ?? fail('METH_NOT_FOUND', `Class BUILD method ('${name}') not found`);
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
  let root = namespace;
  while (root.parent?.parent) root = root.parent;
  const type = new OldClass(className(name), undefined);
  register(type, type.name);
  type.namespace = namespace.find(path) ?? root.make(path);
  return type.pmc;
}
