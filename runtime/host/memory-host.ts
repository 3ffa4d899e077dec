// The host of an imported program: it has only what its options give it.
import { Halt, isStackOverflow, StreamFailure } from './faults.js';
import type { Host } from './host.js';
import type { CapturedOutput, OutputListener, RunOptions } from './interface.js';
import { kindOf, textOrBytes } from './kinds.js';
import { Reader } from './reader.js';
import { encodeText, utf8Bytes } from './text.js';
import { Writer } from './writer.js';

export interface MemoryHost extends Host {
  /** What has been written since the last call, and went to no listener. */
  takeOutput(): CapturedOutput;
}

function drain(chunks: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks.splice(0)) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

function utf8Decoder(): InstanceType<typeof TextDecoder> {
  return new TextDecoder('utf-8', { ignoreBOM: true });
}

function bytesOf(content: unknown, what: string): Uint8Array {
  return utf8Bytes(textOrBytes(content, what));
}

/** Refuses a Map or an array, which would pass for empty or for its indexes. */
function entriesOf<Value>(
  record: Record<string, Value> | undefined,
  what: string,
): [string, Value][] {
  if (Symbol.iterator in Object(record)) {
    throw new TypeError(`${what} must be an object, not ${kindOf(record)}`);
  }
  return Object.entries(record ?? {});
}

function callImporter<Result>(call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    throw isStackOverflow(error) ? error : new StreamFailure(error);
  }
}

export function memoryHost(name: string, options: RunOptions): MemoryHost {
  const { stdin, args = [] } = options;
  if (!Array.isArray(args)) throw new TypeError(`args must be an array, not ${kindOf(args)}`);
  const maxOutput = options.maxOutput ?? Infinity;
  if (!(maxOutput >= 0)) {
    throw new TypeError(`maxOutput is ${maxOutput}, which is no number of bytes`);
  }
  let room = maxOutput;

  const sinkTo = (chunks: Uint8Array[], listener?: OutputListener) => {
    const decoder = utf8Decoder();
    return (written: Uint8Array): void => {
      const bytes = written.slice(0, Math.max(room, 0));
      room -= written.length;
      if (!listener) chunks.push(bytes);
      else if (bytes.length > 0) {
        callImporter(() => listener(decoder.decode(bytes, { stream: true }), bytes));
      }
      if (room < 0) throw new Halt(1, `the output is longer than the limit of ${maxOutput} bytes`);
    };
  };
  const [outChunks, errorChunks]: Uint8Array[][] = [[], []];
  const flushing = options.onStdout ? 'eachLine' : 'onDemand';
  const stdout = new Writer(sinkTo(outChunks, options.onStdout), flushing);
  const stderr = new Writer(sinkTo(errorChunks, options.onStderr), 'eachWrite');

  const pieces = typeof stdin === 'function' ? [] : [bytesOf(stdin ?? '', 'stdin')];
  const nextInput = (): Uint8Array => {
    stdout.flush();
    const piece = typeof stdin === 'function' ? callImporter(stdin) : pieces.pop();
    return bytesOf(piece ?? '', 'a piece of stdin');
  };

  return {
    isProcess: false,
    stdin: new Reader(nextInput),
    stdout,
    stderr,
    args: [name, ...args].map((argument) => encodeText(String(argument))),
    env: Object.setPrototypeOf(Object.fromEntries(entriesOf(options.env, 'env')), null),
    files: new Map(
      entriesOf(options.files, 'files').map(([path, data]) => [
        path,
        { bytes: new Uint8Array(bytesOf(data, `the file ${path}`)) },
      ]),
    ),
    unflushed: new Set(),
    imports: new Map(entriesOf(options.imports, 'imports')),
    state: new Map(),
    takeOutput() {
      const [stdoutBytes, stderrBytes] = [drain(outChunks), drain(errorChunks)];
      const [out, error] = [stdoutBytes, stderrBytes].map((bytes) => utf8Decoder().decode(bytes));
      return { stdout: out, stderr: error, stdoutBytes, stderrBytes };
    },
  };
}
