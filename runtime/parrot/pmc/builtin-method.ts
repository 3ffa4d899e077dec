import { fail } from '../errors.js';
import type { Pmc } from './pmc.js';

/** A method of a built-in type. */
export interface BuiltinMethod {
  /**
   * The kinds of its parameters after `self`: I, N, S or P, with `?` after one that may be left
   * out. `*` is the remaining arguments, named ones too, as an `Argument[]`.
   */
  readonly parameters: string;
  /** A kind, B for a truth value, `*` for any results, or nothing. */
  readonly result: '' | 'I' | 'N' | 'S' | 'P' | 'B' | '*';
  readonly call: (self: Pmc, ...args: never[]) => unknown;
}

export function method(
  parameters: string,
  result: BuiltinMethod['result'],
  call: BuiltinMethod['call'],
): BuiltinMethod {
  return { parameters, result, call };
}

/** The built-in PMC that a method was called on, directly or through an object that wraps it. */
export function receiver<Class extends Pmc>(
  self: Pmc,
  expected: abstract new (...args: never[]) => Class,
): Class {
  const pmc = self.builtin();
  if (pmc instanceof expected) return pmc;
  return fail('E_TypeError', `Method called on a '${self.typeName()}'`);
}
