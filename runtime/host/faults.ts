import { isError, messageOfThrown } from './kinds.js';

/** Thrown to end a program at once. No language lets a program catch it. */
export class Halt {
  /** @param reason why the host ended the program, where the program did not ask for it */
  constructor(
    readonly status: number,
    readonly reason?: string,
  ) {}
}

/** The importer's side of a stream threw. That is no error of the program's, whatever it says. */
export class StreamFailure extends Halt {
  constructor(readonly thrown: unknown) {
    super(1, messageOfThrown(thrown));
  }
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

/** Each language words the error as its own: see `isOutOfMemory`. */
export function failForMemory(): never {
  throw new RangeError('out of memory');
}

/** They take 64 KB of stack. */
const SPARE_ARGUMENTS = 8192;

/**
 * Overflows the stack now if little of it is left. V8 ends the process if it runs out while it
 * compiles a regular expression, so code that may be the first to use one needs room.
 */
export function requireSpareStack(): void {
  Reflect.apply(() => undefined, undefined, new Array(SPARE_ARGUMENTS).fill(0));
}

/** The second is Firefox's. */
const LIMIT_ERRORS = ['RangeError', 'InternalError'];

/** Goes by the name too, since other errors quote a user's text. */
function isLimitError(error: Error, phrases: string[]): boolean {
  if (!LIMIT_ERRORS.includes(error.name)) return false;
  const text = error.message.toLowerCase();
  return phrases.some((phrase) => text.includes(phrase));
}

const OVERFLOW = ['maximum call stack size exceeded', 'too much recursion'];

/** V8 blames a regular expression if the stack ends while it reads one. */
function isOverflowInPattern(error: Error): boolean {
  if (error.name !== 'SyntaxError') return false;
  const text = error.message.toLowerCase();
  const causes = [...OVERFLOW, 'stack overflow'];
  return text.startsWith('invalid regular') && causes.some((cause) => text.endsWith(cause));
}

/** This runs at the very end of the stack, and so uses no regular expression. */
export function isStackOverflow(error: unknown): boolean {
  return isError(error) && (isLimitError(error, OVERFLOW) || isOverflowInPattern(error));
}

/** These are no failure of the operation that they interrupt, and so pass through it. */
export function isHaltOrOverflow(error: unknown): boolean {
  return error instanceof Halt || isStackOverflow(error);
}

/** A write found its reader gone. A socket says so with a reset, and Windows with an end of file. */
export function isClosedPipe(error: unknown): boolean {
  const { code } = error as NodeJS.ErrnoException;
  return code === 'EPIPE' || code === 'ECONNRESET' || code === 'EOF';
}

/** Each engine has its own words. */
const TOO_LARGE = [
  'length',
  'allocat',
  'memory',
  'too big',
  'bigint size',
  'maximum size',
  'string size',
];

/** The engine refused a string, an array, a map or a buffer for its size. */
export function isOutOfMemory(error: unknown): boolean {
  return isError(error) && isLimitError(error, TOO_LARGE);
}
