// The subs that take part in making an object of the old system.
import { fail } from '../errors.js';
import { NULL } from '../pmc/null.js';
import type { Pmc } from '../pmc/pmc.js';
import { allProperties, getProperty } from '../pmc/properties.js';
import { textOf } from '../strings/str.js';
import type { UserType } from './user-type.js';

/** A property of a class, and the name that it gave when it was read. */
interface Hook {
  type: UserType;
  property: string;
  name: string | undefined;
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

/** Only those of classes that have properties. Giving a class its first one drops every cache. */
function hooksOf(type: UserType): Hook[] {
  const builds = type.userAncestors().map((each) => ({ type: each, property: 'BUILD' }));
  return [{ type, property: 'CONSTRUCT' }, ...builds]
    .filter((hook) => allProperties(hook.type.pmc) !== NULL)
    .map((hook) => ({ ...hook, name: hookName(hook.type, hook.property) }));
}

function hasChanged({ type, property, name }: Hook): boolean {
  return hookName(type, property) !== name;
}

/** To be kept in a `LookupCache`. A property changes with no notice, so each use reads it again. */
export class Initializers {
  private subs: Pmc[] = [];
  private hooks: Hook[] = [];

  constructor(
    private readonly type: UserType,
    private readonly slot: string,
  ) {
    this.find();
  }

  current(): Pmc[] {
    if (this.hooks.some(hasChanged)) this.find();
    return this.subs;
  }

  private find(): void {
    this.subs = initializersOf(this.type, this.slot);
    this.hooks = hooksOf(this.type);
  }
}
