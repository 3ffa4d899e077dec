// What classes and roles of the new object system have in common.
import { entriesOf, Hash, hashOf } from '../aggregates/hash.js';
import { Key, keyPath } from '../aggregates/key.js';
import { valuesOf } from '../aggregates/array.js';
import { pmcArrayOf } from '../aggregates/pmc-array.js';
import { stringsOf } from '../aggregates/string-array.js';
import { type Argument, asPmc, Named } from '../calls/values.js';
import { fail } from '../errors.js';
import { languageRoot, NameSpace, runningNamespace } from '../namespaces/namespace.js';
import { type BuiltinMethod, method, receiver } from '../pmc/builtin-method.js';
import { NULL } from '../pmc/null.js';
import { Pmc } from '../pmc/pmc.js';
import { boxString } from '../scalars/scalar.js';
import { type Str, textOf } from '../strings/str.js';

export function namedArguments(args: readonly Argument[]): Hash {
  const named = args.filter((argument) => argument instanceof Named);
  return hashOf(named.map(({ name, value }) => [name, asPmc(value)]));
}

/** A PMC that tells of its parts through `inspect`. */
export abstract class Inspectable extends Pmc {
  /** Copies of them, by name. */
  protected abstract parts(): Record<string, Pmc>;

  override inspect(): Pmc {
    return hashOf(Object.entries(this.parts()));
  }

  override inspectPart(name: Str): Pmc {
    const part = new Map(Object.entries(this.parts())).get(textOf(name));
    return part ?? fail('INVALID_OPERATION', `Unknown introspection value '${textOf(name)}'`);
  }
}

export function inspector(part: string): BuiltinMethod {
  return method('', 'P', (self) => self.inspectPart(part));
}

export const inspectionMethods = {
  inspect: method('S?', 'P', (self, part?: Str) =>
    part === undefined ? self.inspect() : self.inspectPart(part),
  ),
  methods: inspector('methods'),
  pmc_namespace: inspector('namespace'),
};

/** A class or a role: a name, methods, attributes, and the roles that it has taken in. */
export abstract class Composite extends Inspectable {
  name = '';
  namespace: NameSpace | undefined;
  readonly methods = new Hash();
  readonly roles: Composite[] = [];
  /** For each name, a hash that describes it. */
  protected readonly attributes = new Hash();

  abstract addMethod(name: Str, sub: Pmc): void;

  /** Takes a name from a hash of settings. */
  protected abstract rename(settings: Pmc, current: NameSpace): void;

  /** The methods that no role may supply. */
  protected exclusions(): readonly Str[] {
    return [];
  }

  /** Applies a hash that may have a name, parents, roles, attributes and methods. */
  configure(settings: Pmc, current = runningNamespace()): this {
    const setting = (name: string, absent: Pmc): Pmc =>
      settings.existsKeyed(name) ? settings.getPmcKeyed(name) : absent;
    const none = pmcArrayOf([]);
    this.rename(settings, current);
    for (const parent of valuesOf(setting('parents', none))) this.addParent(parent);
    for (const role of valuesOf(setting('roles', none))) this.addRole(role);
    for (const name of stringsOf(setting('attributes', none))) this.addAttribute(name, NULL);
    for (const [name, sub] of entriesOf(setting('methods', new Hash()))) this.addMethod(name, sub);
    return this;
  }

  /** @param place a namespace, a key from the language's root, or a name in the current namespace */
  protected moveTo(place: Pmc, current: NameSpace): NameSpace {
    const base = place instanceof Key ? languageRoot(current) : current;
    const namespace = place instanceof NameSpace ? place : base.make(keyPath(place));
    if (this.namespace) this.namespace.class = undefined;
    namespace.class = this;
    return (this.namespace = namespace);
  }

  protected parts(): Record<string, Pmc> {
    return {
      name: boxString(this.name),
      namespace: this.namespace ?? NULL,
      attributes: this.attributes.clone(),
      methods: hashOf(this.methods.entries()),
      roles: pmcArrayOf([...this.roles]),
    };
  }

  override addAttribute(name: Str, type: Pmc): void {
    const description = hashOf([['name', boxString(name)]]);
    if (type !== NULL) description.store('type', type);
    this.attributes.store(name, description);
  }

  override addRole(role: Pmc): void {
    this.compose(receiver(role, Composite), new Hash());
  }

  /** Takes in all of a role's methods, or none if any of them conflicts. */
  compose(role: Composite, options: Hash): void {
    if (this.roles.includes(role)) return;
    const excluded = options.lookup('exclude_method');
    const left = [...this.exclusions(), ...(excluded ? stringsOf(excluded) : [])].map(textOf);
    const aliases = options.lookup('alias_method');
    const additions = new Hash();
    const propose = (name: Str, sub: Pmc, cause: string): void => {
      if (this.methods.existsKeyed(name) || additions.existsKeyed(name)) {
        const message = `A conflict occurred during role composition due to ${cause}.`;
        fail('ROLE_COMPOSITION_METH_CONFLICT', message);
      }
      additions.store(name, sub);
    };
    for (const [name, sub] of role.methods.entries()) {
      if (!left.includes(textOf(name))) propose(name, sub, `method '${textOf(name)}'`);
      if (!aliases?.existsKeyed(name)) continue;
      const alias = aliases.getStringKeyed(name);
      propose(alias, sub, `the aliasing of '${textOf(name)}' to '${textOf(alias)}'`);
    }
    for (const [name, sub] of additions.entries()) this.addMethod(name, sub);
    this.roles.push(role);
  }

  doesRole(name: Str): boolean {
    return this.name === textOf(name) || this.roles.some((role) => role.doesRole(name));
  }
}

export const compositeMethods = {
  ...inspectionMethods,
  add_attribute: method('SP?', '', (self, name: Str, type: Pmc = NULL) =>
    self.addAttribute(name, type),
  ),
  add_role: method('P*', '', (self, role: Pmc, options: Argument[]) =>
    receiver(self, Composite).compose(receiver(role, Composite), namedArguments(options)),
  ),
  attributes: inspector('attributes'),
  does: method('S', 'B', (self, name: Str) => receiver(self, Composite).doesRole(name)),
  name: method('S?', 'S', (self, name?: Str) => {
    const composite = receiver(self, Composite);
    if (name !== undefined) composite.configure(hashOf([['name', boxString(name)]]));
    return composite.name;
  }),
  roles: inspector('roles'),
};
