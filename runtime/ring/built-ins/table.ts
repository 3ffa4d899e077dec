// The form of the tables of built-in functions. The compiler, `eval` and the reference page read
// them; other programs call the functions directly, and link no table.
import type { Value } from '../value.js';

export type TypeName = 'number' | 'string' | 'list' | 'object' | 'pointer' | 'any';

/** Something of the caller that a function is given before its arguments. */
export type Need = 'locals' | 'globals' | 'self' | 'owner' | 'file' | 'mainFile' | 'name';

export interface BuiltIn {
  /**
   * It checks the types of its arguments, but not their count, and copies what it keeps of them.
   * built-ins/index.ts exports it, under any name.
   */
  run(...args: Value[]): Value;
  needs?: Need[];
  /** Such as `text: string, start: number|string, count?: number`; a last `...name` repeats. */
  takes: string;
  /** The compiler relies on this. A function with no result gives the empty string. */
  gives: TypeName | `${TypeName}|${string}`;
  /** One sentence for the reference page. */
  about: string;
  /** It reads its arguments and nothing else, and changes nothing. */
  isPure?: boolean;
  /** Its result may be a list or an object that something else holds. */
  givesAlias?: boolean;
  /** The complaint about a wrong count of arguments, where it is not `BAD_COUNT`. */
  miscount?: string;
}

/** By Ring's name, in lower case. */
export type BuiltInTable = Record<string, BuiltIn>;

export interface Parameter {
  name: string;
  types: TypeName[];
  isOptional: boolean;
  repeats: boolean;
}

export function parametersOf({ takes }: Pick<BuiltIn, 'takes'>): Parameter[] {
  return Array.from(takes.matchAll(/(\.{3})?(\w+)(\?)?: ([\w|]+)/g), (match) => ({
    name: match[2],
    types: match[4].split('|') as TypeName[],
    isOptional: Boolean(match[1] ?? match[3]),
    repeats: Boolean(match[1]),
  }));
}

export function acceptsCount(parameters: Parameter[], count: number): boolean {
  if (count < parameters.length) return parameters[count].isOptional;
  return count === parameters.length || parameters.at(-1)?.repeats === true;
}

/** The entry of a function that needs no arguments. */
export function query(run: BuiltIn['run'], gives: BuiltIn['gives'], about: string): BuiltIn {
  return { run, takes: '', gives, about };
}
