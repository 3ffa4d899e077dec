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

/** One of the two is 0. */
export interface ChildEnding {
  status: number;
  signal: number;
}

const NOT_STARTED: ChildEnding = { status: 255, signal: 0 };

function runChild(words: string[], shell: boolean): ChildEnding | undefined {
  if (!host.isProcess) return undefined;
  flushOutput();
  const [first, ...args] = words.map((word) => decodeText(toCString(word)));
  // Node refuses an empty command, where a shell does nothing.
  if (first === '') return shell ? { status: 0, signal: 0 } : NOT_STARTED;
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { status, signal } = spawnSync(first, args, { shell, stdio: 'inherit' });
  const { signals } = process.getBuiltinModule('node:os').constants;
  if (signal) return { status: 0, signal: signals[signal] };
  return status === null ? NOT_STARTED : { status, signal: 0 };
}

/** Runs a shell command on the program's streams. Undefined where the program has no shell. */
export function runCommand(command: string): ChildEnding | undefined {
  return runChild([command], true);
}

/** Likewise for the name of a program and its arguments, which no shell sees. */
export function runExecutable(words: string[]): ChildEnding | undefined {
  return runChild(words, false);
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
