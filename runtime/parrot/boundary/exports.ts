// Calls from JavaScript.
import { type Argument, listOf, Named } from '../calls/values.js';
import { currentMachine } from '../machine.js';
import type { Cell } from '../namespaces/cell.js';
import { NULL } from '../pmc/null.js';
import { Pmc } from '../pmc/pmc.js';
import { Sub } from '../subs/sub.js';
import { describe, type Native, nativeToHost, toNative } from './natives.js';
import { isRecord, resultsToHost, toParrot } from './values.js';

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

/** An optional argument that is undefined counts as left out. */
function withoutOmitted(given: unknown[]): unknown[] {
  return given.slice(0, given.findLastIndex((each) => each !== undefined) + 1);
}

function argumentsFor(callee: Pmc, given: unknown[]): Argument[] {
  const sub = callee instanceof Sub ? callee : undefined;
  const { signature } = sub?.code.traits ?? {};
  const last = given.at(-1);
  const named = signature?.takesNamesAfter(given.length - 1) && isRecord(last) ? last : undefined;
  const positional = named ? given.slice(0, -1) : withoutOmitted(given);
  const args = positional.map((each) => toParrot(each));
  if (sub) {
    args.forEach((value, index) =>
      checkArgument(sub, signature?.slotAt(index) ?? index, given[index], value),
    );
  }
  const pairs = Object.entries(named ?? {}).filter(([, value]) => value !== undefined);
  return [...args, ...pairs.map(([name, value]) => new Named(name, toParrot(value)))];
}

/** A call that fails leaves the machine as it found it. */
function restoringMachine<Result>(call: () => Result): Result {
  const machine = currentMachine();
  const { depth, frame } = machine;
  try {
    return call();
  } finally {
    machine.depth = depth;
    machine.frame = frame;
  }
}

export function callFromHost(callee: Pmc, given: unknown[]): unknown {
  // Converting the results may run the program's code too.
  return restoringMachine(() => resultsToHost(callee.invoke(...argumentsFor(callee, given))));
}

/** @param callee a sub, or the place of the `:multi` subs of one name */
export function exportSub(callee: Pmc | Cell): (...args: unknown[]) => unknown {
  return (...args) => callFromHost(callee instanceof Pmc ? callee : callee.value, args);
}

/** For a sub that takes and gives no PMC, so that what converts them need not be linked. */
export function exportNativeSub(sub: Sub): (...args: unknown[]) => unknown {
  const { type, name, code } = sub;
  return (...given) => {
    // `assign` can give the sub other code, which might take or give anything.
    const callee = sub.code === code ? sub : new Sub(type, name, code);
    const args = withoutOmitted(given).map((each) => toNative(each) ?? NULL);
    args.forEach((value, index) => checkArgument(callee, index, given[index], value));
    const natives = listOf(restoringMachine(() => callee.invoke(...args))) as Native[];
    const results = natives.map(nativeToHost);
    return results.length > 1 ? results : results[0];
  };
}
