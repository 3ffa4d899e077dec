// Everything of a unit but its top-level code: the globals, the functions and the classes.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import type { Routine } from '../program.js';
import { lowerClasses } from './classes.js';
import { lowerRegistrations } from './entries.js';
import { declaredName, declareVariables, lowerFunction } from './routines.js';
import type { Unit } from './unit.js';

function isFunction({ kind }: Routine): boolean {
  return kind === 'top' || kind === 'function' || kind === 'anonymous';
}

function declareGlobals({ globals }: Routine, unit: Unit): t.Statement[] {
  if (globals.isReflected) {
    unit.name(globals, 'globals');
    const scope = unit.runtime.call('newScope');
    const isTracked =
      unit.analysis.survey.tracksScopes && globals === unit.analysis.program.top.globals;
    return [
      b.constant(unit.id(globals), isTracked ? unit.runtime.call('enterScope', [scope]) : scope),
    ];
  }
  // A global that only the top-level code uses is a local of that code.
  const shared = [...globals.variables.values()].filter(({ isCaptured }) => isCaptured);
  for (const variable of shared) unit.name(variable, variable.spelling);
  return declareVariables(shared.map((variable) => declaredName(variable, unit)));
}

export function lowerDefinitions(unit: Unit): t.Statement[] {
  const { routines, classes } = unit.analysis.program;
  const functions = routines.filter(isFunction);
  const tops = functions.filter(({ kind }) => kind === 'top');
  for (const routine of functions) {
    if (routine.kind === 'function') unit.name(routine, routine.spelling);
  }
  for (const definition of classes.values()) unit.name(definition, definition.spelling);
  const globals = tops.flatMap((top) => declareGlobals(top, unit));
  for (const routine of functions) {
    if (routine.kind !== 'function') unit.name(routine, routine.spelling);
  }

  const code = functions.map((routine) => lowerFunction(routine, unit));
  const classCode = lowerClasses(unit);
  return [...globals, ...code, ...lowerRegistrations(unit), ...classCode];
}
