// The functions and classes that JavaScript sees, with their types.
import type * as t from '@babel/types';
import { isIdentifierName } from '../../../emit/names.js';
import type { Export } from '../../../emit/program.js';
import * as types from '../../../emit/type-builders.js';
import { decodeText } from '../../../source/bytes.js';
import type { Routine } from '../program.js';
import { type ClassDefinition, lineageOf, parametersOf } from '../program.js';
import { ANY, isOnly, LIST, SCALAR, type Type } from '../types.js';
import { entryOf } from './entries.js';
import type { Unit } from './unit.js';

function hostType(type: Type, general: 'HostInput' | 'HostValue', unit: Unit): t.TSType {
  if (type !== 0 && isOnly(type, SCALAR)) return unit.annotation(type);
  return type === LIST ? types.arrayOf(unit.runtime.type(general)) : unit.runtime.type(general);
}

/** The public members of a class, a method in place of an attribute of its name. */
function instanceType(definition: ClassDefinition, unit: Unit): t.TSType {
  const members = new Map<string, [spelling: string, type: t.TSType]>();
  const lineage = lineageOf(definition).reverse();
  for (const [name, { spelling, isPrivate }] of lineage.flatMap(({ attributes }) => [
    ...attributes,
  ])) {
    if (!isPrivate) members.set(name, [spelling, unit.runtime.type('HostValue')]);
  }
  for (const method of lineage.flatMap(({ methods }) => [...methods.values()])) {
    if (method.isPrivate) members.delete(method.name);
    else members.set(method.name, [method.spelling, signatureOf(method, ANY, unit)]);
  }
  const spelled = [...members.values()].map(([spelling, type]): [string, t.TSType] => [
    decodeText(spelling),
    type,
  ]);
  return types.record(spelled.filter(([name]) => isIdentifierName(name)));
}

function signatureOf(routine: Routine, returns: Type, unit: Unit): t.TSType {
  const parameters = parametersOf(routine).map((each) =>
    unit.id(each, hostType(each.type, 'HostInput', unit)),
  );
  return types.functionType(parameters, hostType(returns, 'HostValue', unit));
}

export function lowerExports(unit: Unit): Export[] {
  const {
    runtime,
    analysis: { program },
  } = unit;
  const functions = [...program.functions.values()].filter(
    ({ kind, isLibrary }) => kind === 'function' && !isLibrary,
  );
  const classes = [...program.classes.values()].filter(({ region }) => !region.isLibrary);
  return [
    ...functions.map((routine) => ({
      name: routine.spelling,
      value: runtime.call('exportFunction', [entryOf(routine, unit)]),
      type: signatureOf(routine, routine.returns, unit),
    })),
    ...classes.map((definition) => ({
      name: definition.spelling,
      value: runtime.call('exportClass', [unit.id(definition)]),
      type: runtime.type('HostClass', [instanceType(definition, unit)]),
    })),
  ];
}
