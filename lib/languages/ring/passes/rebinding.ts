// A parameter that is given a list stands for the caller's variable, so after `func f(p) p = 5`,
// `f(aList)` leaves a number in `aList`. A list cannot change its type, so for these few calls the
// function reports its parameter's last value, and the caller takes it over.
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

/** What is assigned to each parameter, where it is certainly a list, an object or neither. */
function findAssignedTypes({ routines }: Program, typing: Typing): Map<Variable, Type> {
  const assigned = new Map<Variable, Type>();
  for (const routine of routines.filter(({ kind }) => kind === 'function')) {
    for (const node of nodesOfKind(routine, 'assign')) {
      if (node.operator !== '=' || node.target.kind !== 'name') continue;
      const parameter = variableOf(node.target);
      if (!parameter?.isParameter || parameter.isAlias) continue;
      const type = typing.of(node.value);
      if (type === LIST || type === OBJECT || !mayBe(type, LIST | OBJECT)) {
        assigned.set(parameter, (assigned.get(parameter) ?? 0) | type);
      }
    }
  }
  return assigned;
}

/** The types that a given list or object cannot be changed into. */
function unlike(given: Type): Type {
  if (given === ANY) return 0;
  return (mayBe(given, LIST) ? ANY & ~LIST : 0) | (mayBe(given, OBJECT) ? ANY & ~OBJECT : 0);
}

/** Marks the calls and the parameters. An argument of unknown type is left out, for speed. */
export function findRebindings(program: Program, typing: Typing): Rebinding[] {
  const assigned = findAssignedTypes(program, typing);
  const rebindings: Rebinding[] = [];
  const visit = (call: Call): void =>
    call.args.forEach((argument, index) => {
      const name = call.callee?.routine?.parameters[index];
      const parameter = name && variableOf(name);
      const types = parameter && assigned.get(parameter);
      if (!types || argument.kind !== 'name' || !variableOf(argument)) return;
      const type = types & unlike(typing.of(argument));
      if (!type) return;
      parameter.isRebound = true;
      (call.rebinds ??= []).push(argument);
      rebindings.push({ argument, type });
    });
  for (const routine of program.routines) nodesOfKind(routine, 'call').forEach(visit);
  return rebindings;
}
