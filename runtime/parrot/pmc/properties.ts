// The named PMCs that any PMC can carry. One of them, `_ro`, makes it read-only.
import { perInstance } from '../../host/host.js';
import { Hash } from '../aggregates/hash.js';
import { fail } from '../errors.js';
import { symbols } from '../namespaces/namespace.js';
import { type Str, textOf } from '../strings/str.js';
import { NULL } from './null.js';
import type { Pmc } from './pmc.js';
import { vtable } from './vtable.js';

const WRITES = /^(set|assign|push|pop|shift|unshift|splice|delete|increment|decrement|add)/;

const state = perInstance(() => ({
  properties: new WeakMap<Pmc, Hash>(),
  /** The prototypes that refuse every change. */
  guards: new WeakSet<object>(),
}));

function propertiesOf(pmc: Pmc, operation: string): Hash | undefined {
  return pmc === NULL ? pmc.lacks(operation) : state().properties.get(pmc);
}

function refuse(this: Pmc, operation: string): never {
  return fail('WRITE_TO_CONSTCLASS', `${operation}() in read-only instance of ${this.typeName()}`);
}

/** A read-only PMC gets a prototype of its own, so that no other PMC pays for a check. */
function setReadOnly(pmc: Pmc, isReadOnly: boolean): void {
  const { guards } = state();
  const prototype: object = Object.getPrototypeOf(pmc);
  if (guards.has(prototype) === isReadOnly) return;
  if (!isReadOnly) return void Object.setPrototypeOf(pmc, Object.getPrototypeOf(prototype));
  const guard: Record<string, unknown> = Object.create(prototype);
  for (const [method, [name]] of Object.entries(vtable)) {
    if (WRITES.test(name)) guard[method] = refuse.bind(pmc, name);
  }
  guard.setSlot = guard.setAttribute;
  guard.addToBare = (): boolean => false;
  guards.add(guard);
  Object.setPrototypeOf(pmc, guard);
}

function addProperties(pmc: Pmc): Hash {
  const properties = new Hash();
  state().properties.set(pmc, properties);
  // A cache may rest on a class having none.
  if (pmc === pmc.type.pmc) symbols().version++;
  return properties;
}

/** Gives `_ro` no meaning, and so keeps the guards out of a program that has no `setprop`. */
export function storeProperty(pmc: Pmc, name: Str, value: Pmc): void {
  const properties = propertiesOf(pmc, 'setprop') ?? addProperties(pmc);
  properties.store(name, value);
}

export function setProperty(pmc: Pmc, name: Str, value: Pmc): void {
  storeProperty(pmc, name, value);
  if (textOf(name) === '_ro') setReadOnly(pmc, value.getBool());
}

export function getProperty(name: Str, pmc: Pmc): Pmc {
  return propertiesOf(pmc, 'getprop')?.lookup(textOf(name)) ?? NULL;
}

export function deleteProperty(pmc: Pmc, name: Str): void {
  propertiesOf(pmc, 'delprop')?.remove(textOf(name));
}

export function allProperties(pmc: Pmc): Pmc {
  return propertiesOf(pmc, 'getprops') ?? NULL;
}
