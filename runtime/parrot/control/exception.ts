// Exceptions as PMCs, and the opcodes that throw them.
import { halt, isOutOfMemory, isStackOverflow } from '../../host/faults.js';
import type { ArrayType } from '../aggregates/array.js';
import { isIndexKey, keyString, keyText } from '../aggregates/key.js';
import { PmcArray, ResizablePMCArrayType } from '../aggregates/pmc-array.js';
import { ERROR_TYPES, type ErrorType, SEVERITIES } from '../error-types.js';
import { Catchable, ParrotError } from '../errors.js';
import type { Int } from '../numbers/int.js';
import { NULL } from '../pmc/null.js';
import type { KeyOperand, Pmc } from '../pmc/pmc.js';
import { getProperty, storeProperty } from '../pmc/properties.js';
import type { Str } from '../strings/str.js';

/** The names of its first elements. */
const FIELDS = ['_message', '_type', '_severity'];
const SIZE = 11;

export const ExceptionType: ArrayType = {
  name: 'Exception',
  id: 9,
  parent: ResizablePMCArrayType,
  isResizable: true,
  create: () => new Exception(ExceptionType, new Array<Pmc>(SIZE).fill(NULL)),
};

/** An array, in which a name that is none of its fields stands for a property. */
class Exception extends PmcArray {
  protected override fetch(key: KeyOperand): Pmc | undefined {
    const index = indexOf(key);
    if (index !== undefined) return super.fetch(index);
    const property = getProperty(keyString(key), this);
    return property === NULL ? undefined : property;
  }

  protected override put(key: KeyOperand, value: Pmc): void {
    const index = indexOf(key);
    if (index === undefined) storeProperty(this, keyString(key), value);
    else super.put(index, value);
  }

  /** Parrot passes over whatever follows a name. */
  protected override restOf(key: KeyOperand): Pmc | undefined {
    return isIndexKey(key) ? super.restOf(key) : undefined;
  }

  override getString(): Str {
    return this.getStringKeyed(0);
  }

  override isEqual(other: Pmc): boolean {
    return other.isa('Exception');
  }
}

function indexOf(key: KeyOperand): KeyOperand | undefined {
  if (isIndexKey(key)) return key;
  return FIELDS.includes(keyText(key)) ? FIELDS.indexOf(keyText(key)) : undefined;
}

/** An exception that a program threw. */
export class Thrown extends Catchable {
  constructor(readonly exception: Pmc) {
    super();
  }
}

function newException(message: string | undefined, type: Int, severity: Int): Pmc {
  const exception = ExceptionType.create();
  if (message !== undefined) exception.setStringKeyed(0, message);
  exception.setIntegerKeyed(1, type);
  exception.setIntegerKeyed(2, severity);
  return exception;
}

function machineException(type: ErrorType, message: string): Pmc {
  return newException(message, ERROR_TYPES.indexOf(type), SEVERITIES.indexOf('error'));
}

/** What a handler gets for something that JavaScript caught; undefined if it may not have it. */
export function exceptionFor(error: unknown): Pmc | undefined {
  if (error instanceof Thrown) return error.exception;
  if (error instanceof ParrotError) return machineException(error.type, error.message);
  if (isStackOverflow(error)) {
    return machineException('E_RuntimeError', 'maximum recursion depth exceeded');
  }
  return isOutOfMemory(error) ? machineException('E_MemoryError', 'Out of memory') : undefined;
}

export function thrown(exception: Pmc): Thrown {
  return new Thrown(exception);
}

/** `die`. */
export function death(severity: Int, type: Int): Thrown {
  if (severity === SEVERITIES.indexOf('doomed')) halt(Number(type));
  return new Thrown(newException(undefined, type, severity));
}

/** `exit`, which a handler can catch. */
export function exitRequest(status: Int): Thrown {
  return death(SEVERITIES.indexOf('exit'), status);
}

/** The status that an exception asks the program to end with, if that is all that it does. */
export function requestedStatus(exception: Pmc): number | undefined {
  const isExit = exception.getIntegerKeyed(2) === SEVERITIES.indexOf('exit');
  const isSilent = exception.getStringKeyed(0).length === 0;
  return isExit && isSilent ? Number(exception.getIntegerKeyed(1)) : undefined;
}
