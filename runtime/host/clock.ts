import { flushOutput } from './host.js';

/** Milliseconds since 1970. */
export function now(): number {
  return Date.now();
}

/** Milliseconds since the process or page started, with a fraction. */
export function uptime(): number {
  return performance.now();
}

export function pause(milliseconds: number): void {
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  } catch {
    // A browser lets few threads block.
    for (const end = uptime() + milliseconds; uptime() < end;);
  }
}

/** Waits, with the output so far on show. */
export function sleep(milliseconds: number): void {
  flushOutput();
  // `Atomics.wait` takes NaN for no limit.
  if (milliseconds > 0) pause(milliseconds);
}
