// The opcodes that write to the standard streams.
import { host, perInstance } from '../../host/host.js';
import { bytesOf, type Str } from '../strings/str.js';
import type { IoHandle } from './handle.js';

/** The handles of the standard streams, which exist only once a program has asked for them. */
export const standardHandles = perInstance<{
  stdin?: IoHandle;
  stdout?: IoHandle;
  stderr?: IoHandle;
}>(() => ({}));

export function print(text: Str): void {
  const { stdout } = standardHandles();
  if (stdout) stdout.write(text);
  else host.stdout.writeText(bytesOf(text));
}

/** Gives the number of bytes written. */
export function say(text: Str): number {
  print(text);
  print('\n');
  return text.length + 1;
}

export function printError(text: Str): void {
  const { stderr } = standardHandles();
  if (stderr) stderr.write(text);
  else host.stderr.writeText(bytesOf(text));
}
