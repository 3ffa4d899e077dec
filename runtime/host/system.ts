// The environment and the shell. Names, values and commands are byte strings.
import { toCString } from '../libc/casts.js';
import { flushOutput, host } from './host.js';
import { decodeText, encodeText } from './text.js';

export function environmentNames(): string[] {
  return Object.keys(host.env).map(encodeText);
}

export function getEnvironment(name: string): string | undefined {
  const key = decodeText(name);
  return Object.hasOwn(host.env, key) ? encodeText(host.env[key] ?? '') : undefined;
}

/** With no value, removes the variable. */
export function setEnvironment(name: string, value?: string): void {
  if (value === undefined) Reflect.deleteProperty(host.env, decodeText(name));
  else host.env[decodeText(name)] = decodeText(value);
}

/** Runs a shell command on the program's streams. Undefined where the program has no shell. */
export function runCommand(command: string): number | undefined {
  if (!host.isProcess) return undefined;
  flushOutput();
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const line = decodeText(toCString(command));
  // Node refuses an empty command, where a shell does nothing.
  return line === '' ? 0 : (spawnSync(line, { shell: true, stdio: 'inherit' }).status ?? -1);
}

/** Node's name for the operating system. An imported program sees the same everywhere. */
export function platform(): string {
  return host.isProcess ? process.platform : 'linux';
}

export function processorCount(): number {
  return host.isProcess ? process.getBuiltinModule('node:os').availableParallelism() : 1;
}

/** Node's name for the processor's architecture. */
export function architecture(): string {
  return host.isProcess ? process.arch : 'x64';
}

/** The path of the Node that runs the program. */
export function executablePath(): string {
  return host.isProcess ? encodeText(process.execPath) : '/node';
}
