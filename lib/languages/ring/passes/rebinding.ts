// A parameter that is given a list stands for the caller's variable, so after `func f(p) p = 5`,
// `f(aList)` leaves a number in `aList`. A list cannot be changed into a number, so for these few
// calls the function reports its parameter's last value, and the caller takes it over.
import type { Call, Name } from '../ast.js';
import { type Program, type Variable, variableOf } from '../ir.js';
import { ANY, LIST, mayBe, OBJECT, type Type } from '../types.js';
import { nodesOfKind } from '../walk.js';
import type { Typing } from './typing.js';

export interface Rebinding {
  argument: Name;
  /** What the function assigns to the parameter. */
  type: Type;
}

/** For each parameter, the type of what is assigned to it that is certainly no list or object. */
function findScalarAssignments({ routines }: Program, typing: Typing): Map<Variable, Type> {
  const assigned = new Map<Variable, Type>();
  for (const routine of routines.filter(({ kind }) => kind === 'function')) {
    for (const node of nodesOfKind(routine, 'assign')) {
      if (node.operator !== '=' || node.target.kind !== 'name') continue;
      const parameter = variableOf(node.target);
      if (!parameter?.isParameter || parameter.isAlias) continue;
      const type = typing.of(node.value);
      if (!mayBe(type, LIST | OBJECT)) {
        assigned.set(parameter, (assigned.get(parameter) ?? 0) | type);
      }
    }
  }
  return assigned;
}

/** Marks the calls and the parameters. An argument of unknown type is left out, for speed. */
export function findRebindings(program: Program, typing: Typing): Rebinding[] {
  const assigned = findScalarAssignments(program, typing);
  const rebindings: Rebinding[] = [];
  const visit = (call: Call): void =>
    call.args.forEach((argument, index) => {
      const name = call.callee?.routine?.parameters[index];
      const parameter = name && variableOf(name);
      const type = parameter && assigned.get(parameter);
      if (!type || argument.kind !== 'name' || !variableOf(argument)) return;
      if (typing.of(argument) === ANY || !mayBe(typing.of(argument), LIST | OBJECT)) return;
      parameter.isRebound = true;
      (call.rebinds ??= []).push(argument);
      rebindings.push({ argument, type });
    });
  for (const routine of program.routines) nodesOfKind(routine, 'call').forEach(visit);
  return rebindings;
}
