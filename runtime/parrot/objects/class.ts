// The new object system: a Class PMC, driven by its methods.
import { entriesOf, Hash, hashOf } from '../aggregates/hash.js';
import { pmcArrayOf } from '../aggregates/pmc-array.js';
import { stringsOf } from '../aggregates/string-array.js';
import type { Argument } from '../calls/values.js';
import { fail } from '../errors.js';
import type { NameSpace } from '../namespaces/namespace.js';
import { method, receiver } from '../pmc/builtin-method.js';
import { NULL } from '../pmc/null.js';
import type { Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { newUndef } from '../scalars/scalar.js';
import { type Str, textOf } from '../strings/str.js';
import { Composite, compositeMethods, inspector, namedArguments } from './composition.js';
import { Instance } from './instance.js';
import { methodOfType } from './methods.js';
import { PmcProxy } from './proxy.js';
import { className, register } from './registry.js';
import { UserType } from './user-type.js';

const classOf = (self: Pmc): ClassPmc => receiver(self, ClassPmc);

function addMethod(self: Pmc, name: Str, sub: Pmc, args: Argument[]): void {
  const options = namedArguments(args);
  if (options.getIntegerKeyed('vtable') !== 0) classOf(self).addOverride(name, sub);
  if (options.getIntegerKeyed('anon') === 0) classOf(self).addMethod(name, sub);
}

export const ClassType: PmcType = {
  name: 'Class',
  id: 52,
  methods: {
    ...compositeMethods,
    add_method: method('SP*', '', addMethod),
    add_parent: method('P', '', (self, parent: Pmc) => self.addParent(parent)),
    find_method: method('S', 'P', (self, name: Str) => {
      return methodOfType(classOf(self).described, textOf(name)) ?? NULL;
    }),
    isa: method('S', 'B', (self, name: Str) => self.isa(name)),
    new: method('*', 'P', (self, args: Argument[]) =>
      classOf(self).described.createWith(namedArguments(args)),
    ),
    parents: inspector('parents'),
    resolve_method: method('P?', 'P', (self, names?: Pmc) => {
      return (classOf(self).resolved = names ?? classOf(self).resolved);
    }),
  },
  create: () => new ClassPmc(),
  createWith: (settings) => ClassPmc.from(settings),
};

export const ObjectType: PmcType = {
  name: 'Object',
  id: 63,
  create: () => fail('INVALID_OPERATION', 'Object must be created by a class.'),
  createWith: () => ObjectType.create(),
};

/** The type of a Class's objects. */
class NewClass extends UserType {
  readonly objectName = ObjectType.name;
  isInstantiated = false;

  constructor(readonly pmc: ClassPmc) {
    super('', undefined);
  }

  override fullName(): string {
    return this.namespace?.path().join(';') ?? '';
  }

  override ownMethod(name: string): Pmc | undefined {
    return this.pmc.methods.lookup(name) ?? super.ownMethod(name);
  }

  override ownOverride(slot: string): Pmc | undefined {
    return this.pmc.overrides.lookup(slot) ?? super.ownOverride(slot);
  }

  private instantiate(): Instance {
    const missing = stringsOf(this.pmc.resolved).find((name) => !this.ownMethod(textOf(name)));
    if (missing !== undefined) {
      const message = `The method '${textOf(missing)}' was named in the resolve list, but not supplied`;
      fail('METH_NOT_FOUND', message);
    }
    this.isInstantiated = true;
    const object = new Instance(this);
    // Unlike those of the old system, its attributes do not start null.
    object.slots.forEach((value, index) => {
      if (value === NULL) object.setSlot(index, newUndef());
    });
    return object;
  }

  create(): Pmc {
    const object = this.instantiate();
    this.override('init')?.invoke(object);
    return object;
  }

  /** @param attributes a hash of their first values */
  createWith(attributes: Pmc): Pmc {
    if (attributes === NULL) return this.create();
    const object = this.instantiate();
    for (const [name, value] of entriesOf(attributes)) object.setAttribute(name, value);
    this.override('init_pmc')?.invoke(object, attributes);
    return object;
  }
}

export class ClassPmc extends Composite {
  readonly type = ClassType;
  readonly described: NewClass = new NewClass(this);
  readonly overrides = new Hash();
  /** The names of the methods that it supplies in place of its roles'. */
  resolved: Pmc = pmcArrayOf([]);
  private readonly parents: Pmc[] = [];

  /** @param settings a hash of them, or the name alone */
  static from(settings: Pmc, current?: NameSpace): ClassPmc {
    const isHash = settings.isa('Hash') && !settings.isa('NameSpace');
    return new ClassPmc().configure(isHash ? settings : hashOf([['name', settings]]), current);
  }

  protected rename(settings: Pmc, current: NameSpace): void {
    if (settings.existsKeyed('resolve_method')) {
      this.resolved = settings.getPmcKeyed('resolve_method');
    }
    if (!settings.existsKeyed('name')) return;
    const { described } = this;
    const place = settings.getPmcKeyed('name');
    register(described, className(place));
    const namespace = (described.namespace = this.moveTo(place, current));
    this.name = textOf(namespace.name);
    described.name = className(place);
    described.touch();
  }

  protected override exclusions(): readonly Str[] {
    return stringsOf(this.resolved);
  }

  protected override parts(): Record<string, Pmc> {
    const { roles, ...others } = super.parts();
    return { ...others, parents: pmcArrayOf([...this.parents]), roles };
  }

  private requireOpen(): void {
    if (!this.described.isInstantiated) return;
    fail('E_NotImplementedError', 'Modifications to already instantiated classes not allowed yet.');
  }

  private addOnce(table: Hash, what: string, name: Str, sub: Pmc): void {
    if (table.existsKeyed(name)) {
      const message = `A ${what} of this name already exists. It may have been supplied by a role.`;
      fail('E_NotImplementedError', message);
    }
    table.store(name, sub);
    this.described.touch();
  }

  addMethod(name: Str, sub: Pmc): void {
    this.addOnce(this.methods, 'method', name, sub);
  }

  addOverride(slot: Str, sub: Pmc): void {
    this.addOnce(this.overrides, 'vtable override', slot, sub);
  }

  override addAttribute(name: Str, type: Pmc): void {
    this.requireOpen();
    if (this.attributes.existsKeyed(name)) {
      fail('INVALID_OPERATION', `Attribute '${textOf(name)}' already exists.`);
    }
    super.addAttribute(name, type);
    this.described.addAttribute(textOf(name));
  }

  override addParent(parent: Pmc): void {
    this.requireOpen();
    const isDescriber = parent instanceof ClassPmc || parent instanceof PmcProxy;
    if (!isDescriber && !parent.isa('ParrotClass')) fail('E_TypeError', "Parent isn't a Class.");
    this.described.addParent(isDescriber ? parent.described : parent.type);
    this.parents.push(parent);
  }

  override getString(): Str {
    return this.described.fullName();
  }

  override isa(name: Str): boolean {
    const isNamed = [this.name, this.described.name, this.getString()].includes(textOf(name));
    return isNamed || super.isa(name) || this.parents.some((parent) => parent.isa(name));
  }

  override doesRole(name: Str): boolean {
    return super.doesRole(name) || this.isa(name);
  }

  /** The copy has no name. */
  override clone(): ClassPmc {
    const copy = new ClassPmc();
    for (const parent of this.parents) copy.addParent(parent);
    for (const [name, sub] of this.methods.entries()) copy.addMethod(name, sub);
    for (const [slot, sub] of this.overrides.entries()) copy.addOverride(slot, sub);
    for (const [name, description] of this.attributes.entries()) {
      copy.addAttribute(name, description.getPmcKeyed('type'));
    }
    copy.roles.push(...this.roles);
    copy.resolved = this.resolved.clone();
    return copy;
  }

  override cloneWith(settings: Pmc): Pmc {
    return this.clone().configure(settings);
  }
}
