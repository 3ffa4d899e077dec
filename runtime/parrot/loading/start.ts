// How a program starts, and how it ends.
import { Fault, Halt, halt } from '../../host/faults.js';
import { host, perInstance } from '../../host/host.js';
import { decodeText } from '../../host/text.js';
import { stringArrayOf } from '../aggregates/string-array.js';
import { HostError } from '../boundary/imports.js';
import { callsIn } from '../call-record.js';
import { asPmc } from '../calls/values.js';
import { exceptionFor, requestedStatus, Thrown } from '../control/exception.js';
import { Catchable, ParrotError } from '../errors.js';
import { currentMachine } from '../machine.js';
import type { Pmc } from '../pmc/pmc.js';
import { bytesOf } from '../strings/str.js';
import type { Sub } from '../subs/sub.js';

/** Thrown by `end`. */
export class End extends Halt {
  constructor() {
    super(0);
  }
}

/** For running off the end of PASM, or jumping to what is no label. */
export function strayJump(): ParrotError {
  return new ParrotError('E_SystemExit', 'attempt to access code outside of current code segment');
}

/** `main` and the interpreter PMC have the same array. */
export const argumentVector = perInstance(() => stringArrayOf([...host.args]));

/** Runs a sub that is marked `:init`, `:load` or the like. Here `end` ends only that sub. */
export function runAtLoad(sub: Sub): Pmc {
  const machine = currentMachine();
  const { depth } = machine;
  try {
    return asPmc(sub.invoke(), sub);
  } catch (error) {
    if (!(error instanceof End)) throw error;
    machine.depth = depth;
    return sub;
  }
}

export function runImmediate(sub: Sub): void {
  sub.constant = runAtLoad(sub);
}

/** Runs all of a program. An `exit` that no handler catches ends it with no complaint. */
export function runProgram(setUp: () => void, main?: Pmc): void {
  try {
    setUp();
    main?.invoke(argumentVector());
  } catch (error) {
    const status = error instanceof Thrown ? requestedStatus(error.exception) : undefined;
    if (status === undefined) throw error;
    halt(status);
  }
}

function fullName({ namespace, name }: Sub): string {
  const path = namespace.path();
  return path.length > 1 ? [...path, name].join(';') : name;
}

/** Innermost first. */
function subsRunningAt(error: unknown): string[] {
  const record = error instanceof Catchable ? error.calls : error;
  if (!(record instanceof Error)) return [];
  return callsIn(record, currentMachine().subs, ({ code }) => code.body).map(fullName);
}

/** Puts an uncaught exception in Parrot's words. */
export function explain(error: unknown): Fault | undefined {
  const exception = exceptionFor(error);
  if (!exception) return undefined;
  const status = requestedStatus(exception);
  if (status !== undefined) {
    return Object.assign(new Fault(`the program halted with status ${status}`), { status });
  }
  const text = bytesOf(exception.getStringKeyed(0)) || 'No exception handler and no message';
  const message = text.replace(/\n$/, '');
  const [current = '(unknown)', ...callers] = subsRunningAt(error);
  const lines = [
    message,
    `current instr.: '${current}'`,
    ...callers.map((name) => `called from Sub '${name}'`),
  ];
  const options = error instanceof HostError ? { cause: error.thrown } : undefined;
  return Object.assign(new Fault(decodeText(message), options), {
    report: `${lines.join('\n')}\n`,
  });
}
