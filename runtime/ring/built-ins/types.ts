import { sameIgnoringCase } from '../letter-case.js';
import { List } from '../list.js';
import { RingObject } from '../object.js';
import { Pointer, type Value } from '../value.js';
import { EXPECTS_ONE } from './arguments.js';
import type { BuiltIn, BuiltInTable } from './table.js';

export function isstring(value: Value): number {
  return typeof value === 'string' ? 1 : 0;
}

export function isnumber(value: Value): number {
  return typeof value === 'number' ? 1 : 0;
}

export function islist(value: Value): number {
  return value instanceof List ? 1 : 0;
}

export function isobject(value: Value): number {
  return value instanceof RingObject ? 1 : 0;
}

export function ispointer(value: Value): number {
  return value instanceof Pointer ? 1 : 0;
}

export function isnull(value: Value): number {
  if (typeof value !== 'string') {
    return Number(value instanceof Pointer && value.target === undefined);
  }
  return value === '' || value[0] === '\0' || sameIgnoringCase(value, 'NULL') ? 1 : 0;
}

export function type(value: Value): string {
  if (typeof value === 'string') return 'STRING';
  if (typeof value === 'number') return 'NUMBER';
  if (value instanceof Pointer) return value.type;
  return value instanceof List ? 'LIST' : 'OBJECT';
}

function typeTest(run: BuiltIn['run'], about: string): BuiltIn {
  return { run, takes: 'value: any', gives: 'number', about, isPure: true, miscount: EXPECTS_ONE };
}

export const TYPE_FUNCTIONS: BuiltInTable = {
  isstring: typeTest(isstring, '1 for a string.'),
  isnumber: typeTest(isnumber, '1 for a number.'),
  islist: typeTest(islist, '1 for a list.'),
  isobject: typeTest(isobject, '1 for an object.'),
  ispointer: typeTest(ispointer, '1 for a pointer, such as an open file.'),
  isnull: typeTest(isnull, '1 for the empty string, `"NULL"` in any case, and a null pointer.'),
  type: {
    run: type,
    takes: 'value: any',
    gives: 'string',
    about: "`STRING`, `NUMBER`, `LIST`, `OBJECT`, or a pointer's own type.",
    isPure: true,
    miscount: EXPECTS_ONE,
  },
};
