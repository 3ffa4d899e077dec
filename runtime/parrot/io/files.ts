// The opcode `stat`, and the PMCs File and OS.
import * as disk from '../../host/file-system.js';
import { perInstance } from '../../host/host.js';
import { tupleOf } from '../aggregates/pmc-array.js';
import { stringArrayOf } from '../aggregates/string-array.js';
import { fail, unsupported } from '../errors.js';
import type { Int } from '../numbers/int.js';
import { type BuiltinMethod, method } from '../pmc/builtin-method.js';
import { Opaque } from '../pmc/opaque.js';
import type { Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { boxInteger } from '../scalars/scalar.js';
import { bytesOf, type Str } from '../strings/str.js';
import { channelAt } from './channels.js';
import { failOnFile, systemErrorText } from './system-errors.js';

const DIRECTORY_MODE = 0o40755;
const FILE_MODE = 0o100644;
const BLOCK_SIZE = 4096;

/** The thirteen fields of C's `stat`. The host knows the kind, the size and one time. */
function statFields({ isDirectory, size, modified }: disk.FileStatus): number[] {
  const mode = isDirectory ? DIRECTORY_MODE : FILE_MODE;
  const time = Math.floor(modified / 1000);
  return [0, 0, mode, 1, 0, 0, 0, size, time, time, time, BLOCK_SIZE, Math.ceil(size / 512)];
}

const STAT_EXISTS = 0;
const STAT_ISDIR = 2;
const STAT_ISDEV = 3;
/** Where `statFields` has each of the other items of stat.pasm. */
// prettier-ignore
const FIELD_OF_ITEM = new Map([
  [1, 7], [5, 8], [6, 9], [7, 10], [9, 4], [10, 5],
  [-1, 0], [-2, 1], [-3, 2], [-4, 3], [-5, 6], [-6, 11], [-7, 12],
]);

function statItem(status: disk.FileStatus | undefined, item: Int): number {
  if (item === STAT_EXISTS) return status ? 1 : 0;
  if (!status) fail('E_IOError', `stat failed: ${systemErrorText()}`);
  if (item === STAT_ISDIR) return status.isDirectory ? 1 : 0;
  return item === STAT_ISDEV
    ? 0
    : (statFields(status)[FIELD_OF_ITEM.get(Number(item)) ?? -1] ?? -1);
}

export function statPath(path: Str, item: Int): number {
  return statItem(disk.fileStatus(bytesOf(path)), item);
}

export function statDescriptor(descriptor: Int, item: Int): number {
  const channel = channelAt(Number(descriptor));
  return statItem(
    channel && { isDirectory: false, size: channel.file?.size ?? 0, modified: 0 },
    item,
  );
}

function statusOf(path: string): disk.FileStatus {
  return disk.fileStatus(path) ?? failOnFile();
}

function kindOf(path: string): 'link' | 'directory' | 'file' {
  if (disk.isLink(path)) return 'link';
  return statusOf(path).isDirectory ? 'directory' : 'file';
}

/** A method whose arguments are paths. */
function onPaths(
  parameters: string,
  result: BuiltinMethod['result'],
  call: (...paths: string[]) => unknown,
): BuiltinMethod {
  return method(parameters, result, (_, ...paths: Str[]) => call(...paths.map(bytesOf)));
}

function copy(from: string, to: string): void {
  const source = disk.openFile(from, { read: true }) ?? failOnFile();
  const bytes = source.read(source.size) ?? failOnFile();
  source.close();
  const target = disk.openFile(to, { write: true, create: true, truncate: true }) ?? failOnFile();
  const isWritten = target.write(bytes);
  if (!target.close() || !isWritten) failOnFile();
}

function rename(from: string, to: string): void {
  if (!disk.renameFile(from, to)) failOnFile();
}

function remove(path: string): void {
  const removeEntry = statusOf(path).isDirectory ? disk.removeDirectory : disk.removeFile;
  if (!removeEntry(path)) failOnFile();
}

function makeDirectory(_: Pmc, path: Str): void {
  if (!disk.makeDirectory(bytesOf(path))) failOnFile();
}

function listDirectory(path: string): Pmc {
  const names = disk.listDirectory(path) ?? failOnFile();
  return stringArrayOf(['.', '..', ...names]);
}

function stat(path: string): Pmc {
  return tupleOf(statFields(statusOf(path)).map((field) => boxInteger(field)));
}

export const FileType: PmcType = {
  name: 'File',
  id: 48,
  methods: {
    copy: onPaths('SS', '', copy),
    exists: onPaths('S', 'B', (path) => disk.fileStatus(path) !== undefined),
    is_dir: onPaths('S', 'B', (path) => kindOf(path) === 'directory'),
    is_file: onPaths('S', 'B', (path) => kindOf(path) === 'file'),
    is_link: onPaths('S', 'B', (path) => kindOf(path) === 'link'),
    rename: onPaths('SS', '', rename),
  },
  create: perInstance(() => new Opaque(FileType)),
};

export const OSType: PmcType = {
  name: 'OS',
  id: 47,
  methods: {
    chdir: onPaths('S', '', (path) => disk.changeDirectory(path) || failOnFile()),
    chroot: method('S', '', () => unsupported('changes of the root folder')),
    cwd: onPaths('', 'S', disk.currentDirectory),
    link: method('SS', '', () => unsupported('links')),
    lstat: onPaths('S', 'P', stat),
    mkdir: method('SI', '', makeDirectory),
    readdir: onPaths('S', 'P', listDirectory),
    rename: onPaths('SS', '', rename),
    rm: onPaths('S', '', remove),
    stat: onPaths('S', 'P', stat),
    symlink: method('SS', '', () => unsupported('links')),
    umask: method('I', 'I', () => unsupported('file permissions')),
  },
  create: perInstance(() => new Opaque(OSType)),
};
