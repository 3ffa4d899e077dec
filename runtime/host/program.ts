// The default export of every compiled module.
import { type Ending, enter, execute, type ProgramBody } from './execute.js';
import type { HostFunction } from './host.js';
import { type CapturedOutput, memoryHost, type RunOptions } from './memory-host.js';
import { processHost } from './process-host.js';

export interface RunResult extends Ending, CapturedOutput {
  /** The files as the program left them. */
  files: Record<string, Uint8Array>;
}

export interface Instance<Exports, Memory = undefined> {
  exports: Exports;
  memory: Memory;
  /** What the instance has printed since the last call, unless it has listeners. */
  takeOutput(): CapturedOutput;
}

export interface Program<Exports, Memory = undefined> {
  /** Runs the program from fresh state. */
  run(options?: RunOptions): RunResult;
  /** Makes an instance with state of its own, and does not call main. */
  instantiate(options?: RunOptions): Instance<Exports, Memory>;
  /** The instance behind the named exports, made on first use. */
  readonly shared: Instance<Exports, Memory>;
  /** Gives the named exports a fresh instance with these options. */
  configure(options: RunOptions): void;
  /** Runs as the process, with its streams and files, and sets its exit status. */
  start(args: string[], moduleUrl?: string): void;
}

export interface ProgramDefinition {
  name: string;
  create(): ProgramBody;
  /** Has `start` called again on another thread. */
  launch?(args: string[], moduleUrl: string): void;
}

export function defineProgram<Exports, Memory = undefined>({
  name,
  create,
  launch,
}: ProgramDefinition): Program<Exports, Memory> {
  let shared: Instance<Exports, Memory> | undefined;

  function instantiate(options: RunOptions = {}): Instance<Exports, Memory> {
    const host = memoryHost(name, options);
    const body = enter(host, undefined, create);
    enter(host, body, () => body.setUp?.());
    // Not an arrow function: a class is exported as a function that `new` can call.
    const guard = (exported: HostFunction): HostFunction =>
      function (...args) {
        return enter(host, body, () => exported(...args));
      };
    const guarded = Object.entries(body.exports).map(([key, value]) => [key, guard(value)]);
    return {
      exports: Object.fromEntries(guarded),
      memory: body.memory as Memory,
      takeOutput: host.takeOutput,
    };
  }

  return {
    instantiate,
    run(options = {}) {
      const host = memoryHost(name, options);
      const ending = execute(host, name, create);
      return { ...ending, ...host.takeOutput(), files: Object.fromEntries(host.files) };
    },
    get shared() {
      return (shared ??= instantiate());
    },
    configure(options) {
      shared = instantiate(options);
    },
    start(args, moduleUrl) {
      if (launch && moduleUrl) launch(args, moduleUrl);
      else process.exitCode = execute(processHost([name, ...args]), name, create).exitCode;
    },
  };
}

/** A named export: it calls the shared instance's function. */
export function sharedExport<Exports, Name extends keyof Exports>(
  program: Program<Exports, unknown>,
  name: Name,
): Exports[Name] {
  return function (...args: never[]) {
    return (program.shared.exports[name] as HostFunction)(...args);
  } as Exports[Name];
}
