import { type FileStatus, hasKind } from './file-status.js';
import { attempt, check, type FileStorage, OpenFile, type OpenMode, succeeds } from './file.js';
import { flushFiles, flushOutput, host, perInstance } from './host.js';
import { memoryVolume } from './memory-volume.js';
import { processVolume } from './process-volume.js';
import { decodeText, encodeText } from './text.js';

/** Where files are kept. Paths are Unicode text, and a failure is thrown. */
export interface Volume {
  open(path: string, mode: OpenMode): FileStorage;
  status(path: string): FileStatus;
  /** Where the path ends in a link, that of the link itself. */
  entryStatus(path: string): FileStatus;
  /** That of standard input, output or error. */
  streamStatus(descriptor: number): FileStatus;
  realPath(path: string): string;
  list(path: string): string[];
  remove(path: string): void;
  rename(from: string, to: string): void;
  makeDirectory(path: string, permissions: number): void;
  removeDirectory(path: string): void;
  currentDirectory(): string;
  changeDirectory(path: string): void;
}

// What follows is what programs use: paths are byte strings, and a failure is a result.

const ownVolume = perInstance(() => (host.isProcess ? processVolume() : memoryVolume(host.files)));

function volume(): Volume {
  // Another process may wait for the output, before it makes the file or opens the pipe.
  if (host.isProcess) flushOutput();
  else flushFiles();
  return ownVolume();
}

/** C would end the path at a NUL, and so reach a file that the rest of the path rules out. */
function decodePath(path: string): string {
  check(!path.includes('\0'), 'EINVAL');
  return decodeText(path);
}

export function openFile(path: string, mode: OpenMode): OpenFile | undefined {
  return attempt(() => new OpenFile(volume().open(decodePath(path), mode), mode));
}

export function fileStatus(path: string): FileStatus | undefined {
  return attempt(() => volume().status(decodePath(path)));
}

export function entryStatus(path: string): FileStatus | undefined {
  return attempt(() => volume().entryStatus(decodePath(path)));
}

export function streamStatus(descriptor: number): FileStatus | undefined {
  return attempt(() => volume().streamStatus(descriptor));
}

export function isLink(path: string): boolean {
  return hasKind(entryStatus(path), 'link');
}

export function realPath(path: string): string | undefined {
  return attempt(() => encodeText(volume().realPath(decodePath(path))));
}

export function listDirectory(path: string): string[] | undefined {
  return attempt(() => volume().list(decodePath(path)).map(encodeText));
}

export function removeFile(path: string): boolean {
  return succeeds(() => volume().remove(decodePath(path)));
}

export function renameFile(from: string, to: string): boolean {
  return succeeds(() => volume().rename(decodePath(from), decodePath(to)));
}

export function makeDirectory(path: string, permissions: number): boolean {
  return succeeds(() => volume().makeDirectory(decodePath(path), permissions));
}

export function removeDirectory(path: string): boolean {
  return succeeds(() => volume().removeDirectory(decodePath(path)));
}

/** As C's `remove`: a file, or a folder that is empty. */
export function removeEntry(path: string): boolean {
  return removeFile(path) || removeDirectory(path);
}

export function currentDirectory(): string | undefined {
  return attempt(() => encodeText(volume().currentDirectory()));
}

export function changeDirectory(path: string): boolean {
  return succeeds(() => volume().changeDirectory(decodePath(path)));
}
