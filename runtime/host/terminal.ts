/** Whether one of the process's descriptors is a terminal. */
export function isTerminal(descriptor: number): boolean {
  const isDevice = process.getBuiltinModule('node:fs').fstatSync(descriptor).isCharacterDevice();
  // Asking for the module takes time, which most runs are spared.
  return isDevice && process.getBuiltinModule('node:tty').isatty(descriptor);
}
