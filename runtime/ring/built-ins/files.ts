// Whole files and folders, by name.
import { hasKind } from '../../host/file-status.js';
import {
  changeDirectory,
  currentDirectory,
  fileStatus,
  listDirectory,
  openFile,
  removeEntry,
  renameFile,
} from '../../host/file-system.js';
import { lastFailure } from '../../host/file.js';
import { getEnvironment } from '../../host/system.js';
import { messageOf } from '../errors.js';
import { List } from '../list.js';
import type { Value } from '../value.js';
import { complain, EXPECTS_ONE, EXPECTS_TWO, stringArgument } from './arguments.js';
import { type BuiltIn, type BuiltInTable, query } from './table.js';

const BAD_DIRECTORY = "Error, Couldn't open the directory";
const UNREADABLE = "\nError (E14) : Can't read file";
const OWNER_ONLY = 0o600;
const SPECIAL = -1;
const MISSING = 0;
const FILE = 1;
const FOLDER = 2;

export function read(name: Value): string {
  const path = stringArgument('read', name);
  const file = openFile(path, { read: true }) ?? complain('read', messageOf('R35'));
  const text = file.readText();
  file.close();
  return text ?? complain('read', UNREADABLE);
}

export function write(name: Value, content: Value): string {
  const text = stringArgument('write', content);
  const file = openFile(stringArgument('write', name), {
    write: true,
    create: true,
    truncate: true,
  });
  const isWritten = file?.writeText(text);
  return file?.close() && isWritten ? '' : complain('write', messageOf('R35'));
}

export function rename(from: Value, to: Value): number {
  return renameFile(stringArgument('rename', from), stringArgument('rename', to)) ? 0 : -1;
}

export function remove(name: Value): string {
  removeEntry(stringArgument('remove', name));
  return '';
}

function kindOf(path: string): number {
  const status = fileStatus(path);
  if (!status) return MISSING;
  if (hasKind(status, 'file')) return FILE;
  return hasKind(status, 'folder') ? FOLDER : SPECIAL;
}

export function fexists(path: Value): number {
  return kindOf(stringArgument('fexists', path)) === FILE ? 1 : 0;
}

export function direxists(path: Value): number {
  return kindOf(stringArgument('direxists', path)) === FOLDER ? 1 : 0;
}

export function getpathtype(path: Value): number {
  return kindOf(stringArgument('getpathtype', path));
}

export function getfilesize(path: Value): number {
  const status = fileStatus(stringArgument('getfilesize', path));
  return status && hasKind(status, 'file') ? status.size : -1;
}

export function dir(name: Value): List {
  const folder = stringArgument('dir', name);
  const entries = listDirectory(folder) ?? complain('dir', BAD_DIRECTORY);
  return new List(entries.map((entry) => new List([entry, direxists(`${folder}/${entry}`)])));
}

export function currentdir(): string {
  return currentDirectory() ?? '';
}

export function chdir(path: Value): number {
  return changeDirectory(stringArgument('chdir', path)) ? 0 : -1;
}

export function tempname(): string {
  const folder = kindOf('/tmp') === FOLDER ? '/tmp' : (getEnvironment('TEMP') ?? '.');
  const path = `${folder}/ringtemp${Math.random().toString(36).slice(2, 8).padEnd(6, '0')}`;
  const file = openFile(path, {
    write: true,
    create: true,
    exclusive: true,
    permissions: OWNER_ONLY,
  });
  if (!file && lastFailure().code === 'EEXIST') return tempname();
  return file?.close() ? path : complain('tempname', messageOf('R39'));
}

function ofPath(run: BuiltIn['run'], gives: BuiltIn['gives'], about: string): BuiltIn {
  return { run, takes: 'path: string', gives, about, miscount: EXPECTS_ONE };
}

export const FILE_FUNCTIONS: BuiltInTable = {
  read: ofPath(read, 'string', 'The content of a file.'),
  write: {
    run: write,
    takes: 'path: string, content: string',
    gives: 'string',
    about: 'Makes or replaces a file.',
    miscount: EXPECTS_TWO,
  },
  rename: {
    run: rename,
    takes: 'from: string, to: string',
    gives: 'number',
    about: 'Renames a file. Gives 0, or -1 for a failure.',
    miscount: EXPECTS_TWO,
  },
  remove: {
    run: remove,
    takes: 'path: string',
    gives: 'string',
    about: 'Deletes a file or an empty folder.',
    miscount: EXPECTS_TWO,
  },
  fexists: ofPath(fexists, 'number', '1 for a file.'),
  direxists: ofPath(direxists, 'number', '1 for a folder.'),
  getpathtype: ofPath(
    getpathtype,
    'number',
    '1 for a file, 2 for a folder, -1 for a pipe or a device, 0 for nothing.',
  ),
  getfilesize: ofPath(getfilesize, 'number', 'The size of a file in bytes, or -1.'),
  dir: ofPath(dir, 'list', 'A `[name, isFolder]` pair for each entry of a folder.'),
  chdir: ofPath(chdir, 'number', 'Changes the current folder. Gives 0, or -1 for a failure.'),
  currentdir: query(currentdir, 'string', 'The current folder, or "" where it has been removed.'),
  tempname: query(tempname, 'string', 'Makes an empty temporary file, and gives its path.'),
};
