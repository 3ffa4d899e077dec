import { count, didYouMean, quote } from '../../source/wording.js';
import type { Meaning } from './analysis/symbols.js';
import type { Reference } from './ast.js';

function describe(meaning: Meaning): string {
  if (meaning.kind === 'variable') return meaning.storage === undefined ? 'a variable' : 'a vector';
  if (meaning.kind === 'builtIn') return 'a built-in function';
  return meaning.kind === 'number' ? 'a constant' : `a ${meaning.kind}`;
}

const MISUSES = {
  value: 'it has no value; call it, with its arguments in parentheses',
  assign: 'it cannot be assigned to',
  subscript: 'it cannot take a subscript',
  address: 'it has no address',
  call: 'it cannot be called',
  constant: 'it cannot stand where a constant is required',
  table: 'a table can hold only the address of a function or of a global variable',
};

export type Use = keyof typeof MISUSES;

export function misused({ name }: Reference, meaning: Meaning, use: Use): string {
  return `${quote(name.text)} is ${describe(meaning)}: ${MISUSES[use]}`;
}

export function unknownModule(name: string, known: Iterable<string>): string {
  return `unknown module ${quote(name)}${didYouMean(name, known) || '; is a USE missing?'}`;
}

export function noSuchMember(module: string, name: string, known: Iterable<string>): string {
  return `the module ${quote(module)} has no public member ${quote(name)}${didYouMean(name, known)}`;
}

export function moduleNotFound(file: string): string {
  return `cannot find ${quote(file)} beside the program, in library/ there, or in a folder given with -I`;
}

export function differsFromDecl(name: string, declared: number, defined: number): string {
  return `${quote(name)} has ${count(defined, 'argument')} here, but ${declared} in its DECL`;
}

export function neverDefined(name: string): string {
  return `${quote(name)} has a DECL, but no definition`;
}

export const ADDRESS_OF_CALL = "a call's result has no address";
export const EMPTY_VECTOR = 'a vector must have a size of at least 1';
export const NOT_A_BYTE = 'a member of a PACKED table must be a string or a number from 0 to 255';
export const PUBLIC_OUTSIDE_MODULE = 'PUBLIC is allowed only inside a module';
export const RETURN_OUTSIDE_FUNCTION =
  'RETURN is allowed only inside a function; use HALT to end the program';
