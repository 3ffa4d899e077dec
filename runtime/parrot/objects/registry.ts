// The types that a program can name: the built-in ones, and its own classes.
import { perInstance } from '../../host/host.js';
import { keyPath } from '../aggregates/key.js';
import { fail } from '../errors.js';
import type { Int } from '../numbers/int.js';
import { builtinTypes } from '../pmc/builtin-types.js';
import { dataTypeName, dataTypeNumber } from '../pmc/data-types.js';
import type { KeyOperand, Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import type { UserType } from './user-type.js';

const registry = perInstance(() => {
  const byNumber: (PmcType | undefined)[] = [];
  for (const type of builtinTypes()) byNumber[type.id] = type;
  return { byNumber, byName: new Map(builtinTypes().map((type) => [type.name, type])) };
});

/** The parts of a key are joined by semicolons. */
export function className(name: KeyOperand): string {
  return typeof name === 'string' ? name : keyPath(name).join(';');
}

export function typeNamed(name: KeyOperand): PmcType | undefined {
  return registry().byName.get(className(name));
}

export function typesByName(): ReadonlyMap<string, PmcType> {
  return registry().byName;
}

export function typeNumbered(number: Int): PmcType | undefined {
  return number > 0 ? registry().byNumber[Number(number)] : undefined;
}

function requireUnusedName(name: string): void {
  if (typeNamed(name)) fail('INVALID_OPERATION', `Class ${name} already registered!\n`);
  if (dataTypeNumber(name) !== 0) {
    const message = `native type with name '${name}' already exists - can't register Class`;
    fail('INVALID_OPERATION', message);
  }
}

export function register(type: UserType, name: string): void {
  requireUnusedName(name);
  const { byName, byNumber } = registry();
  type.id = byNumber.push(type) - 1;
  byName.set(name, type);
}

/** 0 where there is no such type. */
export function findType(name: KeyOperand): number {
  return typeNamed(name)?.id ?? dataTypeNumber(className(name));
}

export function nameOfType(number: Int): string {
  return typeNumbered(number)?.name ?? dataTypeName(number) ?? 'illegal';
}

export function isValidType(number: Int): boolean {
  return (typeNumbered(number) ?? dataTypeName(number)) !== undefined;
}

export function typeNumberOf(pmc: Pmc): number {
  if (pmc.isa('Object')) {
    fail('INVALID_OPERATION', "Numeric 'typeof' will not be supported in new object model");
  }
  return pmc.referent().type.id;
}
