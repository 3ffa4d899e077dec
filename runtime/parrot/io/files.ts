// The PMCs File and OS.
import { type FileKind, type FileStatus, hasKind } from '../../host/file-status.js';
import * as disk from '../../host/file-system.js';
import type { OpenFile } from '../../host/file.js';
import { perInstance } from '../../host/host.js';
import { stringArrayOf } from '../aggregates/string-array.js';
import { unsupported } from '../errors.js';
import type { Int } from '../numbers/int.js';
import { type BuiltinMethod, method } from '../pmc/builtin-method.js';
import { Opaque } from '../pmc/opaque.js';
import type { Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { bytesOf, type Str } from '../strings/str.js';
import { statusArray } from './status.js';
import { failOnFile } from './system-errors.js';

const COPIED_AT_ONCE = 1 << 16;
const PERMISSION_BITS = 0o7777;

function statusOf(path: string): FileStatus {
  return disk.fileStatus(path) ?? failOnFile();
}

function entryStatusOf(path: string): FileStatus {
  return disk.entryStatus(path) ?? failOnFile();
}

/** A method whose arguments are paths. */
function onPaths(
  parameters: string,
  result: BuiltinMethod['result'],
  call: (...paths: string[]) => unknown,
): BuiltinMethod {
  return method(parameters, result, (_, ...paths: Str[]) => call(...paths.map(bytesOf)));
}

function testOfKind(kind: FileKind): BuiltinMethod {
  return onPaths('S', 'B', (path) => hasKind(entryStatusOf(path), kind));
}

/** The target is cut to size last, since it may be the source under another name. */
function copyRest(source: OpenFile, target: OpenFile): boolean {
  const block = new Uint8Array(COPIED_AT_ONCE);
  for (;;) {
    const count = source.readInto(block);
    if (count === undefined) return false;
    if (count === 0) return target.size <= target.position || target.truncate(target.position);
    if (!target.write(block.subarray(0, count))) return false;
  }
}

function copy(from: string, to: string): void {
  const source = disk.openFile(from, { read: true }) ?? failOnFile();
  const target = disk.openFile(to, { write: true, create: true });
  const isCopied = target && copyRest(source, target);
  source.close();
  if (!target?.close() || !isCopied) failOnFile();
}

function rename(from: string, to: string): void {
  if (!disk.renameFile(from, to)) failOnFile();
}

function remove(path: string): void {
  const removeEntry = hasKind(statusOf(path), 'folder') ? disk.removeDirectory : disk.removeFile;
  if (!removeEntry(path)) failOnFile();
}

function makeDirectory(_: Pmc, path: Str, mode: Int): void {
  if (!disk.makeDirectory(bytesOf(path), Number(mode) & PERMISSION_BITS)) failOnFile();
}

function listDirectory(path: string): Pmc {
  const names = disk.listDirectory(path) ?? failOnFile();
  return stringArrayOf(['.', '..', ...names]);
}

export const FileType: PmcType = {
  name: 'File',
  id: 48,
  methods: {
    copy: onPaths('SS', '', copy),
    exists: onPaths('S', 'B', (path) => disk.entryStatus(path) !== undefined),
    is_dir: testOfKind('folder'),
    is_file: testOfKind('file'),
    is_link: testOfKind('link'),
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
    cwd: onPaths('', 'S', () => disk.currentDirectory() ?? failOnFile()),
    link: method('SS', '', () => unsupported('links')),
    lstat: onPaths('S', 'P', (path) => statusArray(entryStatusOf(path))),
    mkdir: method('SI', '', makeDirectory),
    readdir: onPaths('S', 'P', listDirectory),
    rename: onPaths('SS', '', rename),
    rm: onPaths('S', '', remove),
    stat: onPaths('S', 'P', (path) => statusArray(statusOf(path))),
    symlink: method('SS', '', () => unsupported('links')),
    umask: method('I', 'I', () => unsupported('file permissions')),
  },
  create: perInstance(() => new Opaque(OSType)),
};
