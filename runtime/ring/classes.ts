import { definitions } from './definitions.js';
import { fail } from './errors.js';
import { lowerCase } from './letter-case.js';
import {
  type AttributeKey,
  type Callable,
  type MethodKey,
  methodKey,
  RingObject,
} from './object.js';
import { makePrivate } from './privacy.js';
import type { Value } from './value.js';

export type RingClass = new () => RingObject;

/** What the JavaScript class does not say. Names are in lower case. */
export interface ClassDeclaration {
  name: string;
  package?: string;
  parent?: string;
  privateAttributes?: string[];
  privateMethods?: string[];
  /** The attributes that the source spells with capitals, as JavaScript should see them. */
  spellings?: string[];
}

/** How an attribute is reached from outside its object. */
export interface Accessor {
  key: AttributeKey;
  getter: MethodKey;
  setter: MethodKey;
  isPrivate: boolean;
}

/** A declaration, with what it inherits. */
export interface ClassInfo extends Omit<ClassDeclaration, 'privateMethods'> {
  privateAttributes: string[];
  spellings: string[];
  accessors: Map<string, Accessor>;
}

const INFO = Symbol('class');
type Described = RingObject & { [INFO]: ClassInfo };

export function classOf(object: RingObject): ClassInfo {
  return (object as Described)[INFO];
}

export function definePackage(name: string): Map<string, RingClass> {
  const { packages } = definitions();
  const classes = packages.get(name) ?? new Map<string, RingClass>();
  packages.set(name, classes);
  return classes;
}

function describeClass(ringClass: RingClass, declaration: ClassDeclaration): void {
  const prototype: Described = ringClass.prototype;
  const parent: ClassInfo | undefined = prototype[INFO];
  const { privateMethods = [], ...info } = declaration;
  const { privateAttributes = [], spellings = [] } = info;
  for (const method of privateMethods) makePrivate(prototype[methodKey(method)]);
  definitions().hasPrivateOperator ||= privateMethods.includes('operator');
  prototype[INFO] = {
    ...info,
    privateAttributes: privateAttributes.concat(parent?.privateAttributes ?? []),
    spellings: spellings.concat(parent?.spellings ?? []),
    accessors: new Map(),
  };
}

export function defineClass(ringClass: RingClass, declaration: ClassDeclaration): void {
  describeClass(ringClass, declaration);
  const { name } = declaration;
  if (declaration.package) definePackage(declaration.package).set(name, ringClass);
  const fullName = declaration.package ? `${declaration.package}.${name}` : name;
  definitions().classes.set(fullName, ringClass);
}

/** An object with no attributes and no methods, of a class with no name. */
export function blankObject(): RingObject {
  class Blank extends RingObject {}
  describeClass(Blank, { name: '' });
  return new Blank();
}

export function defineMethod(prototype: RingObject, name: string, method: Callable): void {
  Object.defineProperty(prototype, methodKey(name), { value: method, configurable: true });
}

/** The class's own first, then those that it inherits. */
export function methodNames(prototype: RingObject): string[] {
  if (prototype === RingObject.prototype) return [];
  const own = Object.getOwnPropertyNames(prototype).filter((key) => key[0] === '$');
  return [...own.map((key) => key.slice(1)), ...methodNames(Object.getPrototypeOf(prototype))];
}

export function importPackage(name: string): void {
  const state = definitions();
  for (const [shortName, ringClass] of state.packages.get(name) ?? fail('R25', name)) {
    if (!state.classes.has(shortName)) state.classes.set(shortName, ringClass);
  }
  state.lastImport = name;
}

function lookUpClass(name: string, within: string): RingClass | undefined {
  const { classes, packages, evalPackage } = definitions();
  return classes.get(name) ?? packages.get(within || evalPackage)?.get(name);
}

/** @param within the package of the code that asks */
export function findClass(name: Value, within = ''): RingClass {
  if (typeof name !== 'string') fail('R8');
  if (name === '') fail('R24');
  return lookUpClass(lowerCase(name), within) ?? fail('R11', lowerCase(name));
}

/** A missing parent is an error only once an object is made. */
export function findParent(name: string, within = ''): RingClass {
  return (
    lookUpClass(name, within) ??
    class extends RingObject {
      constructor() {
        super();
        fail('R15', name);
      }
    }
  );
}
