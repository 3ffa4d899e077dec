// How the machine fails. This file imports no PMC, so that every PMC can import it.
import { Fault } from '../host/faults.js';
import { decodeText } from '../host/text.js';
import { recordCalls } from './call-record.js';
import type { ErrorType } from './error-types.js';
import { currentMachine } from './machine.js';

/** What a handler can catch. It is no `Error`, since recording the calls for one is slow. */
export class Catchable {
  /** Only what nothing will catch needs them. */
  readonly calls = currentMachine().frame?.hasHandler() ? undefined : recordCalls();
}

/** An error of the machine. It becomes an Exception PMC only when it is caught. */
export class ParrotError extends Catchable {
  /** @param message a byte string */
  constructor(
    readonly type: ErrorType,
    readonly message: string,
  ) {
    super();
  }
}

export function fail(type: ErrorType, message: string): never {
  throw new ParrotError(type, message);
}

/** Ends the program with an error that no handler sees, as Parrot's internal exceptions do. */
export function panic(message: string): never {
  throw Object.assign(new Fault(decodeText(message)), { report: `${message}\n` });
}

/** @param feature in the plural, such as "threads" */
export function unsupported(feature: string): never {
  return fail('UNIMPLEMENTED', `${feature} are not supported`);
}
