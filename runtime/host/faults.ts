/** Thrown to end a program at once. No language lets a program catch it. */
export class Halt {
  /** @param reason why the host ended the program, where the program did not ask for it */
  constructor(
    readonly status: number,
    readonly reason?: string,
  ) {}
}

/** A run-time error that the program did not handle. */
export class Fault extends Error {
  override name = 'Fault';
  status = 1;
  /** The byte string to print in place of `NAME: message`, where a language has its own form. */
  report?: string;
  stream: 'stdout' | 'stderr' = 'stderr';
}

export function halt(status: number): never {
  throw new Halt(status & 255);
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack|too much recursion/i.test(error.message);
}

/** The engine refused a string, an array, a map or a buffer for its size. */
export function isOutOfMemory(error: unknown): boolean {
  return (
    error instanceof RangeError &&
    /length|allocation|memory|too big|BigInt size|maximum size/i.test(error.message)
  );
}
