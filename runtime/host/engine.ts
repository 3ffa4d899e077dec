// V8's settings for code that loops. Only a program that is the process may change them.
import { host } from './host.js';

function setFlag(flag: string): void {
  if (!host.isProcess) return;
  try {
    process.getBuiltinModule('node:v8').setFlagsFromString(flag);
  } catch {
    // A host with another engine, such as Bun, has no such settings.
  }
}

/**
 * V8 usually starts to record types part of the way through a function's first call. If that call
 * loops for long, the function is optimised with its first lines unseen, and the code is thrown
 * away on entry. One that is seldom called then never gets another chance.
 *
 * It harms Ring and PIR, whose shared helpers would also record the odd types of their set-up.
 */
export function recordTypesEarly(): void {
  setFlag('--no-lazy-feedback-allocation');
}

/** Lets V8 inline more into one function, for code in which every step calls a small helper. */
export function widenInlining(): void {
  setFlag('--max-inlined-bytecode-size-cumulative=4600');
}
