// How the machine fails. This file imports no PMC, so that every PMC can import it.
import { Fault } from '../host/faults.js';
import { decodeText } from '../host/text.js';
import type { ErrorType } from './error-types.js';

/** An error that a handler can catch. It becomes an Exception PMC only when one does. */
export class ParrotError extends Error {
  /** @param message a byte string */
  constructor(
    readonly type: ErrorType,
    message: string,
  ) {
    super(message);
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
