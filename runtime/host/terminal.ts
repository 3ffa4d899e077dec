import { type FileStatus, hasKind } from './file-status.js';

/** Whether one of the process's descriptors is a terminal. */
export function isTerminal(
  descriptor: number,
  status: FileStatus = process.getBuiltinModule('node:fs').fstatSync(descriptor),
): boolean {
  // Asking for the module takes time, which most runs are spared.
  if (!hasKind(status, 'characterDevice')) return false;
  return process.getBuiltinModule('node:tty').isatty(descriptor);
}
