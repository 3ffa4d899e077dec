// The default export of every compiled module.
import { enter, execute, type ProgramBody } from './execute.js';
import type { HostFunction, Instance, Program, RunOptions } from './interface.js';
import { memoryHost } from './memory-host.js';
import { processHost } from './process-host.js';

export interface ProgramDefinition {
  name: string;
  create(): ProgramBody;
  /** Has `start` called again on another thread, or else calls `runHere`. */
  launch?(args: string[], moduleUrl: string, runHere: () => void): void;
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
      const files = Object.fromEntries([...host.files].map(([path, { bytes }]) => [path, bytes]));
      return { ...ending, ...host.takeOutput(), files };
    },
    get shared() {
      return (shared ??= instantiate());
    },
    configure(options) {
      shared = instantiate(options);
    },
    start(args, moduleUrl) {
      const runHere = (): void => {
        process.exitCode = execute(processHost([name, ...args]), name, create).exitCode;
      };
      if (launch && moduleUrl) launch(args, moduleUrl, runHere);
      else runHere();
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
