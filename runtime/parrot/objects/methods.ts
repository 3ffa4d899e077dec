// Finds the method of a name, and remembers it until a namespace or a class changes.
import { perInstance } from '../../host/host.js';
import { nativeSub } from '../calls/native.js';
import { fail } from '../errors.js';
import { parrotNamespace } from '../namespaces/namespace.js';
import { builtinOperatorSub } from '../operators/operator-subs.js';
import { NULL } from '../pmc/null.js';
import type { Pmc } from '../pmc/pmc.js';
import { lineageOf, type PmcType } from '../pmc/type.js';
import { type Str, textOf } from '../strings/str.js';
import { LookupCache } from './lookup-cache.js';

const caches = perInstance(
  () => new LookupCache((type: PmcType) => new LookupCache((name: string) => search(type, name))),
);

/** A program adds to a built-in type through the namespace of its name. */
export function ownMethod(type: PmcType, name: string): Pmc | undefined {
  if (type.ownMethod) return type.ownMethod(name);
  const added = parrotNamespace().child(type.name)?.method(name);
  if (added) return added;
  const { methods } = type;
  if (methods && Object.hasOwn(methods, name)) return nativeSub(name, methods[name]);
  // An heir such as Boolean finds these in its parent, after what a program has added there.
  const isOperator = name.startsWith('__') && !type.parent && type.does?.includes('scalar');
  return isOperator ? builtinOperatorSub(name.slice(2)) : undefined;
}

function search(type: PmcType, name: string): Pmc | undefined {
  for (const ancestor of lineageOf(type)) {
    const found = ownMethod(ancestor, name);
    if (found) return found;
  }
  return undefined;
}

export function methodOfType(type: PmcType, name: string): Pmc | undefined {
  return caches().get(type).get(name);
}

export function findMethod(invocant: Pmc, name: Str): Pmc | undefined {
  const pmc = invocant.referent();
  if (pmc === NULL) pmc.lacks('find_method');
  const finder = pmc.methodFinder();
  return finder ? finder(name) : methodOfType(pmc.type, textOf(name));
}

export function requireMethod(invocant: Pmc, name: Str): Pmc {
  const found = findMethod(invocant, name);
  return found?.isDefined() ? found : fail('METH_NOT_FOUND', `Method '${textOf(name)}' not found`);
}

export function hasMethod(invocant: Pmc, name: Str): boolean {
  return findMethod(invocant, name) !== undefined;
}

/** Whether every PMC of the same type has the same methods. */
export function isPlainLookUp(pmc: Pmc): boolean {
  return pmc.referent() === pmc && !pmc.methodFinder();
}
