// The functions and classes that JavaScript sees, with their types.
import type * as t from '@babel/types';
import { isIdentifierName } from '../../../emit/names.js';
import type { Export } from '../../../emit/program.js';
import * as types from '../../../emit/type-builders.js';
import { decodeText } from '../../../source/bytes.js';
import { LIMITS } from '../../../source/limits.js';
import { flatMap } from '../../../structures/collections.js';
import { type ClassDefinition, lineageOf, parametersOf, type Routine } from '../ir.js';
import { ANY, isOnly, LIST, SCALAR, type Type } from '../types.js';
import { entryOf } from './entries.js';
import type { ProgramContext } from './program-context.js';

function hostType(
  type: Type,
  general: 'HostInput' | 'HostValue',
  program: ProgramContext,
): t.TSType {
  if (type !== 0 && isOnly(type, SCALAR)) return program.annotation(type);
  return type === LIST
    ? types.arrayOf(program.runtime.type(general))
    : program.runtime.type(general);
}

const BYTES_IN_A_NAME = 32;

/** How many names a class's type has, without what it inherits. A long name counts as several. */
function ownSize({ attributes, methods }: ClassDefinition): number {
  const parameters = flatMap(methods.values(), (method) => method.parameters);
  const names = [...attributes.keys(), ...methods.keys(), ...parameters.map(({ name }) => name)];
  return names.reduce((sum, { length }) => sum + Math.ceil(length / BYTES_IN_A_NAME), 0);
}

/** Each class's type spells out what it inherits, so together they could dwarf the program. */
function canSpellOut(classes: ClassDefinition[]): boolean {
  let size = 0;
  return classes.every((definition) => {
    for (const each of lineageOf(definition)) size += ownSize(each);
    return size <= LIMITS.typedMembers;
  });
}

/** The public members of a class, a method in place of an attribute of its name. */
function instanceType(definition: ClassDefinition, program: ProgramContext): t.TSType {
  const members = new Map<string, [spelling: string, type: t.TSType]>();
  const lineage = lineageOf(definition).reverse();
  for (const [name, { spelling, isPrivate }] of lineage.flatMap(({ attributes }) => [
    ...attributes,
  ])) {
    if (!isPrivate) members.set(name, [spelling, program.runtime.type('HostValue')]);
  }
  for (const method of lineage.flatMap(({ methods }) => [...methods.values()])) {
    if (method.isPrivate) members.delete(method.name);
    else members.set(method.name, [method.spelling, signatureOf(method, ANY, program)]);
  }
  const then = members.get('then');
  // See runtime/host/views.ts.
  if (then?.[0] === 'then' && then[1].type === 'TSFunctionType') {
    members.delete('then');
    if (!members.has('then_')) members.set('then_', ['then_', then[1]]);
  }
  const spelled = [...members.values()].map(([spelling, type]): [string, t.TSType] => [
    decodeText(spelling),
    type,
  ]);
  return types.record(spelled.filter(([name]) => isIdentifierName(name)));
}

function signatureOf(routine: Routine, returns: Type, program: ProgramContext): t.TSType {
  const parameters = parametersOf(routine).map((each) =>
    program.id(each, hostType(each.type, 'HostInput', program)),
  );
  return types.functionType(parameters, hostType(returns, 'HostValue', program));
}

export function lowerExports(program: ProgramContext): Export[] {
  const { runtime, analysis } = program;
  const functions = [...analysis.functions.values()].filter(
    ({ kind, isLibrary }) => kind === 'function' && !isLibrary,
  );
  const classes = [...analysis.classes.values()].filter(({ region }) => !region.isLibrary);
  const isSpeltOut = canSpellOut(classes);
  return [
    ...functions.map((routine) => ({
      name: routine.spelling,
      value: runtime.call('exportFunction', [entryOf(routine, program)]),
      type: () => signatureOf(routine, routine.returns, program),
    })),
    ...classes.map((definition) => ({
      name: definition.spelling,
      value: runtime.call('exportClass', [program.id(definition)]),
      type: () =>
        runtime.type('HostClass', [
          isSpeltOut ? instanceType(definition, program) : runtime.type('HostObject'),
        ]),
    })),
  ];
}
