// C's `stat`: the opcode, and the array that the PMC OS gives.
import { type FileStatus, hasKind } from '../../host/file-status.js';
import { fileStatus, streamStatus } from '../../host/file-system.js';
import { lastFailure } from '../../host/file.js';
import { tupleOf } from '../aggregates/pmc-array.js';
import { fail } from '../errors.js';
import { type Int, intFromNum } from '../numbers/int.js';
import type { Pmc } from '../pmc/pmc.js';
import { boxInteger } from '../scalars/scalar.js';
import { bytesOf, type Str } from '../strings/str.js';
import { channelAt } from './channels.js';
import { systemErrorText } from './system-errors.js';

const STAT_EXISTS = 0;
const STAT_ISDIR = 2;
const STAT_ISDEV = 3;
const UNKNOWN = -1;

/** In the order of the array, each with its number in stat.pasm. */
const FIELDS = new Map<number, keyof FileStatus>([
  [-1, 'dev'],
  [-2, 'ino'],
  [-3, 'mode'],
  [-4, 'nlink'],
  [9, 'uid'],
  [10, 'gid'],
  [-5, 'rdev'],
  [1, 'size'],
  [5, 'atimeMs'],
  [6, 'mtimeMs'],
  [7, 'ctimeMs'],
  [-6, 'blksize'],
  [-7, 'blocks'],
]);

function fieldOf(status: FileStatus, field: keyof FileStatus): Int {
  return intFromNum(field.endsWith('Ms') ? Math.floor(status[field] / 1000) : status[field]);
}

export function statusArray(status: FileStatus): Pmc {
  return tupleOf([...FIELDS.values()].map((field) => boxInteger(fieldOf(status, field))));
}

export function failOnStatus(): never {
  return fail('E_IOError', `stat failed: ${systemErrorText()}`);
}

function statItem(status: FileStatus | undefined, item: Int): Int {
  if (item === STAT_EXISTS) return status ? 1 : 0;
  if (!status) failOnStatus();
  if (item === STAT_ISDIR) return Number(hasKind(status, 'folder'));
  if (item === STAT_ISDEV) return Number(hasKind(status, 'characterDevice', 'blockDevice'));
  const field = FIELDS.get(Number(item));
  return field ? fieldOf(status, field) : UNKNOWN;
}

export function statPath(path: Str, item: Int): Int {
  return statItem(fileStatus(bytesOf(path)), item);
}

function descriptorStatus(descriptor: number): FileStatus | undefined {
  const channel = channelAt(descriptor);
  if (channel) return channel.file ? channel.file.status : streamStatus(descriptor);
  lastFailure().code = 'EBADF';
  return undefined;
}

export function statDescriptor(descriptor: Int, item: Int): Int {
  return statItem(descriptorStatus(Number(descriptor)), item);
}
