// A method runs as one of some class: its object's, the parent that `super` reached, or the class
// whose region called it. Its own `super` and its calls with no dot start from that class.
// JavaScript's mostly do the same, and this finds the few that would not.
import { Multimap } from '../../../structures/multimap.js';
import type { Call, MethodCall } from '../ast.js';
import { type ClassDefinition, type Program, type Routine, superReceiverOf } from '../ir.js';
import { nodesOfKind } from '../walk.js';
import type { Members } from './members.js';

function ownCallsIn(routine: Routine): Call[] {
  return nodesOfKind(routine, 'call').filter(({ callee }) => callee?.receiver === routine.receiver);
}

/** The regions and methods that may run as those of an ancestor of their object's class. */
function runAsAncestor(
  { routines }: Program,
  superCalls: MethodCall[],
  members: Members,
): Set<Routine> {
  const found = new Set(routines.filter(({ kind }) => kind === 'region'));
  const names = new Set<string>();
  const reach = ({ name }: Call | MethodCall): void => {
    if (names.has(name)) return;
    names.add(name);
    for (const method of members.methodsNamed(name)) found.add(method);
  };
  superCalls.forEach(reach);
  for (const routine of found) ownCallsIn(routine).forEach(reach);
  return found;
}

/** Gives the names of the methods that must be told their class. */
export function markDispatch(program: Program, members: Members): Set<string> {
  const told = new Set<string>();
  const needClass = (routine: Routine): void => {
    if (routine.kind !== 'method' || routine.isToldClass !== undefined) return;
    routine.isToldClass = members.mayBeInherited(routine);
    if (routine.isToldClass) told.add(routine.name);
  };
  const startFromClass = (call: Call, routine: Routine): void => {
    call.callee = { ...call.callee, startsFromClass: true };
    needClass(routine);
  };

  const superCalls: MethodCall[] = [];
  for (const routine of program.routines) {
    for (const call of nodesOfKind(routine, 'methodCall')) {
      const receiver = superReceiverOf(call);
      if (!receiver) continue;
      superCalls.push(call);
      if (receiver === routine.receiver) needClass(routine);
    }
  }
  const plainCalls = new Multimap<string, [Call, Routine]>();
  for (const routine of runAsAncestor(program, superCalls, members)) {
    for (const call of ownCallsIn(routine)) {
      if (members.heirMayDefine(routine.owner as ClassDefinition, call.name)) {
        startFromClass(call, routine);
      } else plainCalls.add(call.name, [call, routine]);
    }
  }
  for (const name of told) {
    for (const [call, routine] of plainCalls.at(name)) startFromClass(call, routine);
  }
  return told;
}
