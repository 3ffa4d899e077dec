import { Halt, isClosedPipe } from './faults.js';
import { type FileStatus, hasKind } from './file-status.js';
import type { Volume } from './file-system.js';
import type { FileStorage, OpenMode } from './file.js';
import { host } from './host.js';
import { isTerminal } from './terminal.js';
import { changeDirectory } from './thread.js';

/** @param output the status of the standard output */
function openOnDisk(path: string, mode: OpenMode, output: FileStatus): FileStorage {
  const fs = process.getBuiltinModule('node:fs');
  const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_TRUNC, O_APPEND, O_EXCL } = fs.constants;
  let flags = mode.write ? (mode.read ? O_RDWR : O_WRONLY) : O_RDONLY;
  if (mode.create) flags |= O_CREAT;
  if (mode.truncate) flags |= O_TRUNC;
  if (mode.append) flags |= O_APPEND;
  if (mode.exclusive) flags |= O_EXCL;
  let descriptor = fs.openSync(path, flags, mode.permissions);

  const status = fs.fstatSync(descriptor);
  const isPipe = hasKind(status, 'pipe', 'socket');
  const isDevice = isPipe || hasKind(status, 'characterDevice');
  // One terminal has several names, which are different files.
  const mayBeOutput = isDevice || (status.dev === output.dev && status.ino === output.ino);
  const place = (position: number | null): number | null => {
    if (mayBeOutput) host.stdout.flush();
    return isDevice ? null : position;
  };
  return {
    isDevice,
    canSeek: !isPipe && !isTerminal(descriptor, status),
    read: (position, target) => fs.readSync(descriptor, target, 0, target.length, place(position)),
    write(position, bytes) {
      try {
        for (let done = 0; done < bytes.length;) {
          // Only the system knows the end of a file that other processes append to as well.
          const start = place(mode.append ? null : position + done);
          done += fs.writeSync(descriptor, bytes, done, bytes.length - done, start);
        }
      } catch (error) {
        throw isClosedPipe(error) ? new Halt(0) : error;
      }
    },
    status: () => fs.fstatSync(descriptor),
    truncate: (size) => fs.ftruncateSync(descriptor, size),
    close() {
      fs.closeSync(descriptor);
      // The number may go to another file now.
      descriptor = -1;
    },
  };
}

/** The real files. */
export function processVolume(): Volume {
  const fs = process.getBuiltinModule('node:fs');
  const output = fs.fstatSync(1);
  return {
    open: (path, mode) => openOnDisk(path, mode, output),
    status: (path) => fs.statSync(path),
    entryStatus: (path) => fs.lstatSync(path),
    streamStatus: (descriptor) => fs.fstatSync(descriptor),
    realPath: (path) => fs.realpathSync.native(path),
    list: (path) => fs.readdirSync(path),
    remove: (path) => fs.unlinkSync(path),
    rename: (from, to) => fs.renameSync(from, to),
    makeDirectory: (path, permissions) => fs.mkdirSync(path, permissions),
    removeDirectory: (path) => fs.rmdirSync(path),
    currentDirectory: () => process.cwd(),
    changeDirectory,
  };
}
