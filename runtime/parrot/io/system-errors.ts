// C's `errno`, with the numbers and words of Linux.
import { lastFailure } from '../../host/file.js';
import { fail } from '../errors.js';
import type { Int } from '../numbers/int.js';

const OTHER_FAILURE = 5;

const ERRORS: [number: number, code: string | undefined, text: string][] = [
  [0, undefined, 'Success'],
  [1, 'EPERM', 'Operation not permitted'],
  [2, 'ENOENT', 'No such file or directory'],
  [OTHER_FAILURE, 'EIO', 'Input/output error'],
  [9, 'EBADF', 'Bad file descriptor'],
  [13, 'EACCES', 'Permission denied'],
  [16, 'EBUSY', 'Device or resource busy'],
  [17, 'EEXIST', 'File exists'],
  [18, 'EXDEV', 'Invalid cross-device link'],
  [20, 'ENOTDIR', 'Not a directory'],
  [21, 'EISDIR', 'Is a directory'],
  [22, 'EINVAL', 'Invalid argument'],
  [24, 'EMFILE', 'Too many open files'],
  [27, 'EFBIG', 'File too large'],
  [28, 'ENOSPC', 'No space left on device'],
  [29, 'ESPIPE', 'Illegal seek'],
  [30, 'EROFS', 'Read-only file system'],
  [36, 'ENAMETOOLONG', 'File name too long'],
  [39, 'ENOTEMPTY', 'Directory not empty'],
  [40, 'ELOOP', 'Too many levels of symbolic links'],
];

export function lastSystemError(): number {
  return ERRORS.find(([, code]) => code === lastFailure().code)?.[0] ?? OTHER_FAILURE;
}

export function systemErrorText(wanted: Int = lastSystemError()): string {
  return ERRORS.find(([number]) => number === wanted)?.[2] ?? `Unknown error ${wanted}`;
}

/** Throws the cause of the file operation that has just failed. */
export function failOnFile(): never {
  return fail('E_SystemError', systemErrorText());
}
