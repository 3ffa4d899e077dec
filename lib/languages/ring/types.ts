// A type is the set of the kinds of value that something may have, one bit for each.
import type { TypeName } from '../../../runtime/ring/built-ins/table.js';

export type Type = number;

export const NUMBER = 1;
export const STRING = 2;
export const LIST = 4;
export const OBJECT = 8;
export const POINTER = 16;
export const SCALAR = NUMBER | STRING;
export const ANY = SCALAR | LIST | OBJECT | POINTER;

const BY_NAME: Record<TypeName, Type> = {
  number: NUMBER,
  string: STRING,
  list: LIST,
  object: OBJECT,
  pointer: POINTER,
  any: ANY,
};

export function typeNamed(names: string[]): Type {
  return names.reduce((type, name) => type | BY_NAME[name as TypeName], 0);
}

export function typeOfConstant(value: number | string): Type {
  return typeof value === 'number' ? NUMBER : STRING;
}

export function isOnly(type: Type, allowed: Type): boolean {
  return (type & ~allowed) === 0;
}

export function mayBe(type: Type, kinds: Type): boolean {
  return (type & kinds) !== 0;
}
