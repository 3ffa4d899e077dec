// The types that users of a compiled module see. Its declaration file has a copy of them.

export type HostFunction = (...args: never[]) => unknown;

export type TextOrBytes = string | Uint8Array | ArrayBuffer;

export type OutputListener = (text: string, bytes: Uint8Array) => void;

export interface RunOptions {
  /** All the input, or a function that gives the next piece, and nothing at the end. */
  stdin?: TextOrBytes | (() => TextOrBytes | null | undefined);
  args?: readonly string[];
  env?: Record<string, string>;
  files?: Record<string, TextOrBytes>;
  /** Functions that a Ring or PIR program can call by name. */
  imports?: Record<string, HostFunction>;
  /** Takes the output line by line, in place of the result's `stdout`. */
  onStdout?: OutputListener;
  onStderr?: OutputListener;
  /** Ends the program once it has written this many bytes. */
  maxOutput?: number;
}

export interface CapturedOutput {
  stdout: string;
  stderr: string;
  stdoutBytes: Uint8Array;
  stderrBytes: Uint8Array;
}

export interface Ending {
  exitCode: number;
  /** What went wrong, where the program ended in a fault. */
  error?: string;
}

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
