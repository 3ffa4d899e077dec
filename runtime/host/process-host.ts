// The host of a program that runs as the process. Node's modules are reached through
// getBuiltinModule, which bundlers and browsers never see.
import { pause } from './clock.js';
import { Halt, isClosedPipe } from './faults.js';
import { flushOutput, type Host } from './host.js';
import { Reader } from './reader.js';
import { isTerminal } from './terminal.js';
import { encodeText } from './text.js';
import { Writer } from './writer.js';

const INPUT_CAPACITY = 1 << 16;

/** Repeats a system call for as long as a non-blocking descriptor is not ready. */
function whenReady(verb: 'read the input' | 'write the output', transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === undefined) throw error;
      if (verb === 'write the output' && isClosedPipe(error)) throw new Halt(0);
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN' && code !== 'EINTR') throw new Halt(1, `cannot ${verb}: ${message}`);
      pause(2);
    }
  }
}

export function processHost(args: string[]): Host {
  const fs = process.getBuiltinModule('node:fs');
  const writeAll = (descriptor: number, bytes: Uint8Array): void => {
    for (let done = 0; done < bytes.length;) {
      done += whenReady('write the output', () => fs.writeSync(descriptor, bytes, done));
    }
  };
  const stdout = new Writer(
    (bytes) => writeAll(1, bytes),
    isTerminal(1) ? 'forTerminal' : 'onDemand',
  );
  const stderr = new Writer((bytes) => {
    stdout.flush();
    writeAll(2, bytes);
  }, 'eachWrite');

  const input = new Uint8Array(INPUT_CAPACITY);
  const stdin = new Reader(() => {
    flushOutput();
    const length = whenReady('read the input', () => fs.readSync(0, input));
    return input.subarray(0, length);
  });

  return {
    isProcess: true,
    stdin,
    stdout,
    stderr,
    args: args.map(encodeText),
    env: process.env,
    files: new Map(),
    unflushed: new Set(),
    imports: new Map(),
    state: new Map(),
  };
}
