// The opcodes on classes that serve both object systems.
import { perInstance } from '../../host/host.js';
import { hashOf } from '../aggregates/hash.js';
import { Key, keyAsKey, keyAsPmc, keyPath, makeKey } from '../aggregates/key.js';
import { pmcArrayOf } from '../aggregates/pmc-array.js';
import { asPmc } from '../calls/values.js';
import { fail } from '../errors.js';
import { languageRoot, NameSpace, parrotNamespace } from '../namespaces/namespace.js';
import type { Int } from '../numbers/int.js';
import { NULL } from '../pmc/null.js';
import { Opaque } from '../pmc/opaque.js';
import { type KeyOperand, Pmc } from '../pmc/pmc.js';
import { lineageOf, type PmcType } from '../pmc/type.js';
import { type Str, textOf } from '../strings/str.js';
import { ClassPmc } from './class.js';
import { Composite } from './composition.js';
import { Instance } from './instance.js';
import { newClass, ParrotClassType } from './parrot-class.js';
import { proxyOf } from './proxy.js';
import { className, typeNamed, typeNumbered } from './registry.js';
import { UserType } from './user-type.js';

const state = perInstance(() => ({ builtinClasses: new Map<PmcType, Pmc>(), anonymous: 0 }));

/** The class of a built-in type is a PMC of that type, with no value. */
function classPmcOf(type: PmcType): Pmc {
  if (type instanceof UserType) return type.pmc;
  const { builtinClasses } = state();
  const pmc = builtinClasses.get(type) ?? new Opaque(type);
  builtinClasses.set(type, pmc);
  return pmc;
}

function noClass(name: KeyOperand): never {
  return fail('NO_CLASS', `Class '${className(name)}' doesn't exist`);
}

export function classNamed(name: KeyOperand): Pmc {
  return classPmcOf(typeNamed(name) ?? noClass(name));
}

export function classNumbered(number: Int): Pmc {
  return classPmcOf(typeNumbered(number) ?? fail('E_ValueError', 'type number out of range'));
}

/** The class of the new system that belongs to a namespace, or the proxy of a built-in type. */
export function classInNamespace(name: KeyOperand, namespace: NameSpace): Pmc {
  const path = keyPath(name);
  const home =
    name instanceof NameSpace ? name : (namespace.find(path) ?? languageRoot(namespace).find(path));
  if (home?.class) return home.class;
  const type = typeNamed(name);
  return type && !(type instanceof UserType) ? proxyOf(type) : noClass(name);
}

export function classOf(pmc: Pmc): Pmc {
  if (pmc === NULL) pmc.lacks('get_class');
  if (pmc instanceof NameSpace) return pmc.class ?? NULL;
  if (!(pmc instanceof Instance)) return pmc;
  const override = pmc.type.override('get_class');
  return override ? asPmc(override.invoke(pmc)) : pmc.type.pmc;
}

export function classKey(pmc: Pmc): Pmc {
  const { type } = pmc;
  const [first, ...rest] = type.name.split(';');
  if (!(type instanceof UserType)) fail('NO_CLASS', 'Attempt to get class name of a non-class.');
  return makeKey(first, ...rest);
}

export function newStyleClass(name: KeyOperand, namespace: NameSpace): Pmc {
  return ClassPmc.from(keyAsPmc(name), namespace);
}

/**
 * @param base a class or its name
 * @param name null for an anonymous class
 */
export function subclass(base: KeyOperand, name: KeyOperand, namespace: NameSpace): Pmc {
  const parent = base instanceof Pmc && !(base instanceof Key) ? base : classNamed(base);
  if (parent === NULL) parent.lacks('subclass');
  const given = name === NULL ? undefined : name;
  if (parent instanceof ClassPmc) {
    const settings = hashOf([['parents', pmcArrayOf([parent])]]);
    if (given !== undefined) settings.store('name', keyAsPmc(given));
    return ClassPmc.from(settings, namespace);
  }
  const child = newClass(given ?? `\0\0anon_${++state().anonymous}`, namespace);
  if (parent.type !== ParrotClassType) child.addParent(classPmcOf(parent.type));
  return child;
}

export function subclassWithKey(base: KeyOperand, key: KeyOperand, namespace: NameSpace): Pmc {
  return subclass(base, keyAsKey(key), namespace);
}

function isClass(pmc: Pmc): boolean {
  return pmc.isa('Class') || pmc.isa('ParrotClass');
}

export function addAttribute(target: Pmc, name: Str): void {
  if (!isClass(target)) fail('INVALID_OPERATION', 'Cannot add attribute to non-class');
  target.addAttribute(name, NULL);
}

export function addMethod(target: Pmc, name: Str, sub: Pmc): void {
  const builtin = target.builtin();
  if (builtin instanceof Composite) return builtin.addMethod(name, sub);
  const { type } = target;
  const namespace =
    type instanceof UserType ? type.namespace : parrotNamespace().makeChild(type.name);
  namespace?.setGlobal(textOf(name), sub);
}

/** The index of the first attribute that a class gave an object. */
export function classOffset(object: Pmc, name: Str): number {
  if (!(object instanceof Instance)) fail('E_SystemExit', 'Not an object');
  const type = typeNamed(name);
  return (
    (type && object.layout.offsets.get(type)) ?? fail('NO_CLASS', 'Class not parent of object')
  );
}

export function isOfClass(pmc: Pmc, name: KeyOperand): boolean {
  return pmc.isa(className(name));
}

export function resolutionOrder(pmc: Pmc): Pmc {
  return pmcArrayOf(lineageOf(pmc.type).map(classPmcOf));
}

export function addParent(target: Pmc, parent: Pmc): void {
  if (!isClass(target)) fail('E_SystemExit', "Class isn't a ParrotClass");
  target.addParent(parent);
}
