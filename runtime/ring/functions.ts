// Calls by name: `call`, code in `eval`, and the host's imports.
import { callImport } from './boundary/imports.js';
import { definitions } from './definitions.js';
import { fail } from './errors.js';
import { lowerCase } from './letter-case.js';
import { type Callable, methodKey, NO_OBJECT, type RingObject } from './object.js';
import type { Value } from './value.js';
import { optionalFunctions } from './variables.js';

export function defineFunctions(functions: Record<string, Callable>): void {
  for (const [name, each] of Object.entries(functions)) definitions().functions.set(name, each);
}

export function defineBuiltIns(builtIns: Record<string, Callable>): void {
  for (const [name, each] of Object.entries(builtIns)) definitions().builtIns.set(name, each);
}

export function checkCount(callable: Callable, args: Value[]): void {
  if (args.length !== callable.length) fail(args.length < callable.length ? 'R19' : 'R20');
}

export function invoke(callable: Callable, self: RingObject, args: Value[]): Value {
  checkCount(callable, args);
  return callable.apply(self, args);
}

/** Stands for `main` in a program that has none, unless an `eval` defines it. */
export function lateMain(): void {
  const main = definitions().functions.get('main');
  if (main) invoke(main, NO_OBJECT, []);
}

/** Calls a function that the compiler did not know. */
export function callFunction(name: string, args: Value[], self = NO_OBJECT): Value {
  const { functions, builtIns } = definitions();
  const defined = functions.get(name);
  if (defined) return invoke(defined, self, args);
  const result = builtIns.get(name)?.(...args) ?? callImport(name, args);
  return result ?? (optionalFunctions().items.includes(name) ? '' : fail('R3', name));
}

/**
 * `call name(...)`, which tries the methods of `self` first.
 *
 * @param isMethod a function is to run as if it were a method of `self`
 */
export function callByName(name: Value, args: Value[], self = NO_OBJECT, isMethod = false): Value {
  if (typeof name !== 'string') fail('R32');
  if (isMethod && self === NO_OBJECT) fail('R16');
  const key = definitions().functions.has(name) ? name : lowerCase(name);
  const method = self === NO_OBJECT ? undefined : self[methodKey(key)];
  return method ? invoke(method, self, args) : callFunction(key, args, isMethod ? self : NO_OBJECT);
}
