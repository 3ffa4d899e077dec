// C's `errno`. The host tells only that a file operation failed, so the cause is worked out.
import { fileStatus } from '../../host/file-system.js';
import { perInstance } from '../../host/host.js';
import { fail } from '../errors.js';
import type { Int } from '../numbers/int.js';

const NO_ENTRY = 2;
const NO_ACCESS = 13;
export const ALREADY_EXISTS = 17;
export const NOT_EMPTY = 39;

const MESSAGES = new Map([
  [0, 'Success'],
  [1, 'Operation not permitted'],
  [NO_ENTRY, 'No such file or directory'],
  [NO_ACCESS, 'Permission denied'],
  [ALREADY_EXISTS, 'File exists'],
  [20, 'Not a directory'],
  [21, 'Is a directory'],
  [NOT_EMPTY, 'Directory not empty'],
]);

const errors = perInstance(() => ({ last: 0 }));

export function lastSystemError(): number {
  return errors().last;
}

export function systemErrorText(number: Int = lastSystemError()): string {
  return MESSAGES.get(Number(number)) ?? `Unknown error ${number}`;
}

/** @param cause the number to give where the file does exist */
export function noteFileError(path: string, cause = NO_ACCESS): void {
  errors().last = fileStatus(path) ? cause : NO_ENTRY;
}

export function failOnFile(path: string, cause?: number): never {
  noteFileError(path, cause);
  return fail('E_SystemError', systemErrorText());
}
