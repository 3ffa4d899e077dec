// Everything of a program but its top-level code: the globals, the functions and the classes.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import { asClassName } from '../../../emit/names.js';
import type { Routine } from '../ir.js';
import { lowerClasses } from './classes.js';
import { lowerRegistrations } from './entries.js';
import type { ProgramContext } from './program-context.js';
import { declaredName, declareVariables, lowerFunction } from './routines.js';

function isFunction({ kind }: Routine): boolean {
  return kind === 'top' || kind === 'function' || kind === 'anonymous';
}

function declareGlobals({ globals }: Routine, program: ProgramContext): t.Statement[] {
  if (globals.isReflected) {
    program.name(globals, 'globals');
    const scope = program.runtime.call('newScope');
    const isTracked =
      program.analysis.survey.tracksScopes && globals === program.analysis.top.globals;
    return [
      b.constant(
        program.id(globals),
        isTracked ? program.runtime.call('enterScope', [scope]) : scope,
      ),
    ];
  }
  // A global that only the top-level code uses is a local of that code.
  const shared = [...globals.variables.values()].filter(({ isCaptured }) => isCaptured);
  for (const variable of shared) program.name(variable, variable.spelling);
  return declareVariables(shared.map((variable) => declaredName(variable, program)));
}

export function lowerDefinitions(program: ProgramContext): t.Statement[] {
  const { routines, classes } = program.analysis;
  const functions = routines.filter(isFunction);
  const tops = functions.filter(({ kind }) => kind === 'top');
  for (const routine of functions) {
    if (routine.kind === 'function') program.name(routine, routine.spelling);
  }
  for (const definition of classes.values()) {
    program.name(definition, asClassName(definition.spelling));
  }
  const globals = tops.flatMap((top) => declareGlobals(top, program));
  for (const routine of functions) {
    if (routine.kind !== 'function') program.name(routine, routine.spelling);
  }

  const code = functions.map((routine) => lowerFunction(routine, program));
  const classCode = lowerClasses(program);
  return [...globals, ...code, ...lowerRegistrations(program), ...classCode];
}
