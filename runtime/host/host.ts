import type { HostFunction } from './interface.js';
import type { MemoryFile } from './memory-file.js';
import type { Reader } from './reader.js';
import type { Writer } from './writer.js';

/** All that one instance of a program can reach. */
export interface Host {
  /** The program is the process, with its files, environment and shell. */
  isProcess: boolean;
  stdin: Reader;
  stdout: Writer;
  stderr: Writer;
  /** Byte strings; the first is the program's name. */
  args: string[];
  /** Unicode text. */
  env: Record<string, string | undefined>;
  /** The files of a program that is not the process. */
  files: Map<string, MemoryFile>;
  /** The open files that have text in their buffers. */
  unflushed: Set<{ writeOut(): void }>;
  imports: Map<string, HostFunction>;
  /** What `perInstance` has made for this host. */
  state: Map<unknown, unknown>;
}

/** The host of the instance that is running. Programs are synchronous, so there is only one. */
export let host: Host;

export function withHost<T>(next: Host, work: () => T): T {
  const previous = host;
  host = next;
  try {
    return work();
  } finally {
    host = previous;
  }
}

/** Comes before whatever could tell that a write to a file has been held back. */
export function flushFiles(): void {
  for (const file of host.unflushed) file.writeOut();
}

/** Comes before the program waits for somebody else. */
export function flushOutput(): void {
  flushFiles();
  host.stdout.flush();
}

/** Gives a function that returns the running instance's own copy of some state. */
export function perInstance<State>(create: () => State): () => State {
  let owner: Host | undefined;
  let state: State;
  const switchOwner = (): State => {
    if (!host.state.has(create)) host.state.set(create, create());
    owner = host;
    return (state = host.state.get(create) as State);
  };
  return () => (owner === host ? state : switchOwner());
}
