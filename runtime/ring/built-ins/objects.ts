// Reflection on objects.
import { noteKept } from '../../host/heap.js';
import { classOf, defineMethod, methodNames } from '../classes.js';
import { definitions } from '../definitions.js';
import { messageOf } from '../errors.js';
import { lowerCase } from '../letter-case.js';
import { List } from '../list.js';
import {
  type AttributeKey,
  attributeKey,
  attributeNames,
  attributeOf,
  type MethodKey,
  methodKey,
  RingObject,
} from '../object.js';
import { isPrivateMethod } from '../privacy.js';
import { addressOf } from '../references.js';
import { copyEvenIfShared, copyWholly, type Value } from '../value.js';
import { BAD_TYPE, complain, EXPECTS_TWO, stringArgument } from './arguments.js';
import type { BuiltIn, BuiltInTable } from './table.js';

function objectArgument(builtIn: string, value: Value): RingObject {
  return value instanceof RingObject ? value : complain(builtIn, BAD_TYPE);
}

function nameArgument(builtIn: string, value: Value): string {
  return lowerCase(stringArgument(builtIn, value));
}

function existingKey(builtIn: string, object: RingObject, name: Value): AttributeKey {
  const key = attributeKey(nameArgument(builtIn, name));
  return key in object ? key : complain(builtIn, messageOf('R12'));
}

export function classname(object: Value): string {
  return classOf(objectArgument('classname', object)).name;
}

export function parentclassname(object: Value): string {
  return classOf(objectArgument('parentclassname', object)).parent ?? '';
}

export function objectid(value: Value): string {
  return typeof value === 'object' ? addressOf(value) : complain('objectid', BAD_TYPE);
}

export function attributes(object: Value): List {
  return new List(attributeNames(objectArgument('attributes', object)));
}

export function methods(object: Value): List {
  return new List(methodNames(Object.getPrototypeOf(objectArgument('methods', object))));
}

export function isattribute(object: Value, name: Value): number {
  const owner = objectArgument('isattribute', object);
  return Number(attributeOf(owner, nameArgument('isattribute', name)) !== undefined);
}

export function isprivateattribute(object: Value, name: Value): number {
  const { privateAttributes } = classOf(objectArgument('isprivateattribute', object));
  return Number(privateAttributes.includes(nameArgument('isprivateattribute', name)));
}

export function ismethod(object: Value, name: Value): number {
  const exists = methodKey(nameArgument('ismethod', name)) in objectArgument('ismethod', object);
  return exists ? 1 + isprivatemethod(object, name) : 0;
}

export function isprivatemethod(object: Value, name: Value): number {
  const owner = objectArgument('isprivatemethod', object);
  return Number(isPrivateMethod(owner[methodKey(nameArgument('isprivatemethod', name))]));
}

/** Ring seeks the name as it is spelt, so a repeat with capitals passes. The first definition stays. */
function checkRepeat(builtIn: string, name: Value, code: 'R53' | 'R54'): void {
  if (name === nameArgument(builtIn, name)) complain(builtIn, messageOf(code));
}

export function addattribute(object: Value, names: Value): string {
  const owner = objectArgument('addattribute', object);
  const wanted =
    names instanceof List ? names.items.filter((name) => typeof name === 'string') : [names];
  for (const name of wanted) {
    const key = attributeKey(nameArgument('addattribute', name));
    if (key in owner) checkRepeat('addattribute', name, 'R54');
    noteKept(key);
    owner[key] ??= 'NULL';
  }
  return '';
}

export function getattribute(object: Value, name: Value): Value {
  const owner = objectArgument('getattribute', object);
  return copyEvenIfShared(owner[existingKey('getattribute', owner, name)]);
}

export function setattribute(object: Value, name: Value, value: Value): string {
  const owner = objectArgument('setattribute', object);
  owner[existingKey('setattribute', owner, name)] = copyWholly(value);
  return '';
}

/** What `addmethod` gave a parent is no obstacle: in Ring, an heir that exists does not get it. */
function isTaken(prototype: RingObject, key: MethodKey): boolean {
  if (Object.hasOwn(prototype, key)) return true;
  return key in prototype && ![...definitions().functions.values()].includes(prototype[key]);
}

export function addmethod(object: Value, name: Value, functionName: Value): number {
  const prototype: RingObject = Object.getPrototypeOf(objectArgument('addmethod', object));
  const method = nameArgument('addmethod', name);
  const body = definitions().functions.get(nameArgument('addmethod', functionName));
  if (isTaken(prototype, methodKey(method))) checkRepeat('addmethod', name, 'R53');
  else if (body) defineMethod(prototype, method, body);
  return Number(body !== undefined);
}

export function mergemethods(targetName: Value, sourceName: Value): string {
  const [target, source] = [targetName, sourceName].map((name): RingObject => {
    const found = definitions().classes.get(nameArgument('mergemethods', name));
    return found?.prototype ?? complain('mergemethods', messageOf('R11'));
  });
  for (const name of methodNames(source)) {
    const key = methodKey(name);
    // Ring merges inherited methods only from a class that has had an object, as a mixin has not.
    const targetPrevails = Object.hasOwn(source, key) ? Object.hasOwn(target, key) : key in target;
    if (!targetPrevails) defineMethod(target, name, source[key]);
  }
  return '';
}

const ABOUT_OBJECT = { takes: 'object: object' } satisfies Partial<BuiltIn>;
const TEST = { takes: 'object: object, name: string', gives: 'number' } satisfies Partial<BuiltIn>;

export const OBJECT_FUNCTIONS: BuiltInTable = {
  classname: {
    run: classname,
    ...ABOUT_OBJECT,
    gives: 'string',
    about: "The name of an object's class.",
  },
  parentclassname: {
    run: parentclassname,
    ...ABOUT_OBJECT,
    gives: 'string',
    about: "The name of the parent of an object's class.",
  },
  objectid: {
    run: objectid,
    ...ABOUT_OBJECT,
    gives: 'string',
    about: 'A text that tells an object from all others.',
  },
  attributes: {
    run: attributes,
    ...ABOUT_OBJECT,
    gives: 'list',
    about: "The names of an object's attributes.",
  },
  methods: {
    run: methods,
    ...ABOUT_OBJECT,
    gives: 'list',
    about: "The names of an object's methods.",
  },
  isattribute: {
    run: isattribute,
    ...TEST,
    about:
      'Whether an object has an attribute. Unlike in Ring, `self` and `super` are none, here or elsewhere.',
  },
  isprivateattribute: {
    run: isprivateattribute,
    ...TEST,
    about: 'Whether an attribute is private.',
  },
  ismethod: {
    run: ismethod,
    ...TEST,
    about: 'Gives 1 for a public method, 2 for a private one, and otherwise 0.',
    miscount: EXPECTS_TWO,
  },
  isprivatemethod: {
    run: isprivatemethod,
    ...TEST,
    about: 'Whether a method is private.',
    miscount: EXPECTS_TWO,
  },
  addattribute: {
    run: addattribute,
    takes: 'object: object, names: string|list',
    gives: 'string',
    about:
      'Adds attributes to one object. One that exists is R54, or stays as it is if the name has capitals; Ring then lists it twice.',
  },
  getattribute: {
    run: getattribute,
    takes: 'object: object, name: string',
    gives: 'any',
    about: 'A copy of the value of an attribute, private or not, even if `ref` has shared it.',
  },
  setattribute: {
    run: setattribute,
    takes: 'object: object, name: string, value: any',
    gives: 'string',
    about: 'Sets an attribute, private or not, to a copy that shares nothing. A cycle in it is R4.',
  },
  addmethod: {
    run: addmethod,
    takes: 'object: object, name: string, function: string',
    gives: 'number',
    about:
      "Makes a function a method of an object's class. One that exists is R53, or stays as in `addattribute`.",
  },
  mergemethods: {
    run: mergemethods,
    takes: 'target: string, source: string',
    gives: 'string',
    about: 'Gives one class the methods of another.',
  },
};
