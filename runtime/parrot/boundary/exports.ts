// Calls from JavaScript.
import { type Argument, Named } from '../calls/values.js';
import { currentMachine } from '../machine.js';
import type { Cell } from '../namespaces/cell.js';
import { Pmc } from '../pmc/pmc.js';
import { Sub } from '../subs/sub.js';
import { describe, isRecord, resultsToHost, toParrot } from './values.js';

const NATIVE_TYPES = new Map([
  ['I', 'an int'],
  ['N', 'a num'],
  ['S', 'a string'],
]);

/** Parrot converts between its native types, but an aggregate given for one is surely a slip. */
function checkArgument(sub: Sub, index: number, given: unknown, value: Argument): void {
  const wanted = NATIVE_TYPES.get(sub.code.params[index]);
  if (!wanted || !(value instanceof Pmc)) return;
  throw new TypeError(
    `${sub.name} takes ${wanted} as argument ${index + 1}, not ${describe(given)}`,
  );
}

function argumentsFor(callee: Pmc, given: unknown[]): Argument[] {
  const sub = callee instanceof Sub ? callee : undefined;
  const { signature } = sub?.code.traits ?? {};
  const last = given.at(-1);
  const named = signature?.takesNamesAfter(given.length - 1) && isRecord(last) ? last : undefined;
  // An optional argument that is undefined counts as left out.
  const count = named ? given.length - 1 : given.findLastIndex((each) => each !== undefined) + 1;
  const positional = given.slice(0, count);
  const args = positional.map((each) => toParrot(each));
  if (sub) {
    args.forEach((value, index) =>
      checkArgument(sub, signature?.slotAt(index) ?? index, given[index], value),
    );
  }
  const pairs = Object.entries(named ?? {}).filter(([, value]) => value !== undefined);
  return [...args, ...pairs.map(([name, value]) => new Named(name, toParrot(value)))];
}

export function callFromHost(callee: Pmc, given: unknown[]): unknown {
  const machine = currentMachine();
  const { depth, frame } = machine;
  try {
    return resultsToHost(callee.invoke(...argumentsFor(callee, given)));
  } finally {
    machine.depth = depth;
    machine.frame = frame;
  }
}

/** @param callee a sub, or the place of the `:multi` subs of one name */
export function exportSub(callee: Pmc | Cell): (...args: unknown[]) => unknown {
  return (...args) => callFromHost(callee instanceof Pmc ? callee : callee.value, args);
}
