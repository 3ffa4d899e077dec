// Runs a program's code on a host, and turns whatever it throws into an ending.
import { Fault, Halt, isOutOfMemory, isStackOverflow, StreamFailure } from './faults.js';
import { flushFiles, type Host, withHost } from './host.js';
import type { Ending, HostFunction } from './interface.js';
import { messageOfThrown } from './kinds.js';
import { encodeText } from './text.js';

/** What a compiled module's `createInstance` returns. */
export interface ProgramBody {
  /** Runs the whole program. */
  main(): unknown;
  /** Prepares an instance whose `main` will not run. */
  setUp?(): unknown;
  /** Turns the language's own uncaught errors into faults. */
  explain?(error: unknown): Fault | undefined;
  exports: Record<string, HostFunction>;
  /** Helpers for the strings and vectors of a word language. */
  memory?: unknown;
}

type Explainer = Pick<ProgramBody, 'explain'>;

/** Undefined for an error that is not the program's, such as that of an argument that cannot cross. */
function toFault(error: unknown, body: Explainer | undefined): Fault | undefined {
  if (error instanceof Fault) return error;
  if (error instanceof Halt) {
    const message = error.reason ?? `the program halted with status ${error.status}`;
    return Object.assign(new Fault(message), { status: error.status });
  }
  const explained = body?.explain?.(error);
  if (explained) return explained;
  if (isStackOverflow(error)) return new Fault('stack overflow: calls nest too deeply');
  return isOutOfMemory(error) ? new Fault('out of memory') : undefined;
}

function report(host: Host, name: string, fault: Fault): void {
  const text = fault.report ?? encodeText(`${name}: error: ${fault.message}\n`);
  for (const step of [() => host.stdout.flush(), () => host[fault.stream].writeText(text)]) {
    try {
      step();
      host.stdout.flush();
    } catch {
      // The stream itself may be what failed; the fault is still returned.
    }
  }
}

/** Runs a program from start to end. Nothing is thrown. */
export function execute(host: Host, name: string, create: () => ProgramBody): Ending {
  return withHost(host, () => {
    let body: ProgramBody | undefined;
    const statusOf = (work: () => unknown): number => {
      try {
        work();
        return 0;
      } catch (error) {
        if (error instanceof Halt && error.reason === undefined) return error.status;
        throw error;
      }
    };
    try {
      const exitCode = statusOf(() => (body = create()).main());
      statusOf(() => host.stdout.flush());
      return { exitCode };
    } catch (error) {
      const fault = toFault(error, body) ?? new Fault(messageOfThrown(error));
      report(host, name, fault);
      return { exitCode: fault.status, error: fault.message };
    } finally {
      flushFiles();
    }
  });
}

/** Calls into an instance from JavaScript. A fault or a halt is thrown as a Fault. */
export function enter<T>(host: Host, body: Explainer | undefined, work: () => T): T {
  return withHost(host, () => {
    try {
      try {
        return work();
      } finally {
        host.stdout.flush();
      }
    } catch (error) {
      if (error instanceof StreamFailure) throw error.thrown;
      throw toFault(error, body) ?? error;
    }
  });
}
