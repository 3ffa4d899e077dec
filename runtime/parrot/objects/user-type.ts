import { perInstance } from '../../host/host.js';
import { fail } from '../errors.js';
import { type NameSpace, symbols } from '../namespaces/namespace.js';
import { OPERATOR_NAMES } from '../operators/overloads.js';
import { NULL } from '../pmc/null.js';
import type { Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { Sub } from '../subs/sub.js';
import { linearize } from './linearize.js';
import { LookupCache } from './lookup-cache.js';

/** The attribute in which an object keeps the built-in PMC that its class extends. */
const WRAPPED = '__value';

/** Where the objects of a class keep their attributes. */
export interface Layout {
  /** Tells it from the others of the instance. */
  readonly serial: number;
  /** By name, and by the class's name, a NUL and the name. */
  readonly indexes: Map<string, number>;
  /** The first index of each class. */
  readonly offsets: Map<PmcType, number>;
  readonly blankSlots: Pmc[];
  /** The built-in type that the class extends. */
  readonly wrappedType?: PmcType;
}

const layouts = perInstance(() => ({ count: 0 }));

function isMulti(sub: Pmc): boolean {
  return sub instanceof Sub ? sub.multi !== undefined : sub.isa('MultiSub');
}

/** A class that a program made, in either object system. */
export abstract class UserType implements PmcType {
  id = 0;
  mro: readonly PmcType[] = [this];
  readonly parents: PmcType[] = [];
  readonly attributes: string[] = [];
  /** The type of all objects in its system, as messages and `isa` name it. */
  abstract readonly objectName: string;
  abstract readonly pmc: Pmc;
  private readonly children: UserType[] = [];
  private cachedLayout: Layout | undefined;
  private readonly overrides = new LookupCache((slot: string) =>
    this.userAncestors()
      .map((type) => type.ownOverride(slot))
      .find(Boolean),
  );
  private readonly overriddenGroups = new LookupCache((slots: readonly string[]) =>
    slots.some((slot) => this.override(slot)),
  );
  private readonly operators = new LookupCache((names: readonly string[]) =>
    this.findOperators(names),
  );

  constructor(
    public name: string,
    public namespace: NameSpace | undefined,
  ) {}

  abstract create(): Pmc;
  abstract createWith(initializer: Pmc): Pmc;

  /** What `typeof` gives for its objects. */
  fullName(): string {
    return this.name;
  }

  ownMethod(name: string): Pmc | undefined {
    return this.namespace?.method(name);
  }

  /** @param slot such as `get_string` */
  ownOverride(slot: string): Pmc | undefined {
    return this.namespace?.vtableOverride(slot);
  }

  /** The sub of this class, or of the nearest ancestor, that takes over an entry of the vtable. */
  override(slot: string): Pmc | undefined {
    return this.overrides.get(slot);
  }

  get operatorMethods(): ReadonlyMap<string, Pmc> | undefined {
    return this.operators.get(OPERATOR_NAMES);
  }

  private findOperators(names: readonly string[]): Map<string, Pmc> | undefined {
    const found = new Map<string, Pmc>();
    for (const name of names) {
      const sub = this.override(name);
      if (sub && !isMulti(sub)) found.set(name, sub);
    }
    return found.size > 0 ? found : undefined;
  }

  overridesAny(slots: readonly string[]): boolean {
    return this.overriddenGroups.get(slots);
  }

  /** Itself first. */
  userAncestors(): UserType[] {
    return this.mro.filter((type) => type instanceof UserType);
  }

  addParent(parent: PmcType): void {
    const isCircular = parent.mro?.includes(this);
    if (isCircular || !linearize([...this.parents, parent])) {
      fail('E_TypeError', 'inconsisten class hierarchy');
    }
    this.parents.push(parent);
    if (parent instanceof UserType) parent.children.push(this);
    this.restructure();
  }

  addAttribute(name: string): void {
    this.attributes.push(name);
    this.restructure();
  }

  /** Drops what has been cached about methods. */
  touch(): void {
    symbols().version++;
  }

  private restructure(): void {
    this.mro = [this, ...(linearize(this.parents) ?? this.mro.slice(1))];
    this.cachedLayout = undefined;
    this.touch();
    for (const child of this.children) child.restructure();
  }

  get layout(): Layout {
    return (this.cachedLayout ??= this.arrange());
  }

  /** The attributes of ancestors come first, and a class's own hide theirs. */
  private arrange(): Layout {
    const indexes = new Map<string, number>();
    const offsets = new Map<PmcType, number>();
    const wrappedType = this.mro.find((type) => !(type instanceof UserType));
    let count = wrappedType ? 1 : 0;
    for (const type of this.userAncestors().reverse()) {
      const wraps = type.parents.some((parent) => parent === wrappedType);
      offsets.set(type, wraps ? count - 1 : count);
      if (wraps) indexes.set(WRAPPED, 0).set(`${type.name}\0${WRAPPED}`, 0);
      for (const name of type.attributes) {
        indexes.set(name, count).set(`${type.name}\0${name}`, count++);
      }
    }
    return {
      serial: layouts().count++,
      indexes,
      offsets,
      wrappedType,
      blankSlots: Array.from({ length: count }, () => NULL),
    };
  }
}
