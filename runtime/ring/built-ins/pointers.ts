// The functions on pointers that need no addresses.
import { List } from '../list.js';
import { RingObject } from '../object.js';
import { share } from '../references.js';
import { Pointer, type Value } from '../value.js';
import { BAD_TYPE, complain, EXPECTS_ONE, EXPECTS_TWO, NULL_POINTER } from './arguments.js';
import { type BuiltIn, type BuiltInTable, query } from './table.js';

function targetOf(builtIn: string, value: Value): unknown {
  return value instanceof Pointer ? value.target : complain(builtIn, BAD_TYPE);
}

export function nullpointer(): Pointer {
  return new Pointer(undefined, 'NULLPOINTER');
}

export function object2pointer(value: Value): Pointer {
  if (typeof value !== 'object') complain('object2pointer', BAD_TYPE);
  return new Pointer(value, 'OBJECTPOINTER');
}

export function pointer2object(pointer: Value): List | RingObject {
  const target = targetOf('pointer2object', pointer) ?? complain('pointer2object', NULL_POINTER);
  if (!(target instanceof List || target instanceof RingObject)) {
    complain('pointer2object', BAD_TYPE);
  }
  share(target);
  return target;
}

export function ptrcmp(one: Value, other: Value): number {
  return Number(targetOf('ptrcmp', one) === targetOf('ptrcmp', other));
}

const NULL = query(nullpointer, 'pointer', 'A null pointer.');

const TO_POINTER: BuiltIn = {
  run: object2pointer,
  takes: 'value: list|object',
  gives: 'pointer',
  about: 'A pointer to the list or the object.',
  miscount: EXPECTS_ONE,
};

const FROM_POINTER: BuiltIn = {
  run: pointer2object,
  takes: 'pointer: pointer',
  gives: 'list|object',
  about: 'What the pointer points at, shared as by `ref`.',
  givesAlias: true,
  miscount: EXPECTS_ONE,
};

const COMPARE: BuiltIn = {
  run: ptrcmp,
  takes: 'one: pointer, other: pointer',
  gives: 'number',
  about: '1 where both point at the same thing.',
  miscount: EXPECTS_TWO,
};

export const POINTER_FUNCTIONS: BuiltInTable = {
  nullpointer: NULL,
  nullptr: NULL,
  object2pointer: TO_POINTER,
  obj2ptr: TO_POINTER,
  pointer2object: FROM_POINTER,
  ptr2obj: FROM_POINTER,
  pointercompare: COMPARE,
  ptrcmp: COMPARE,
};
