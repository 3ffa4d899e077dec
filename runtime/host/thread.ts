// Node's main thread holds about 10,000 calls, and cannot hear a signal while a program runs.
// A program that needs more runs on a worker.
import { host } from './host.js';

const STACK_MEGABYTES = 256;
/** In milliseconds. On a worker that is not ours, nobody answers. */
const LONGEST_WAIT = 5000;

const BOOT = `data:text/javascript,
  const { url, args, hasBegun } = process.getBuiltinModule('node:worker_threads').workerData;
  const { default: program } = await import(url);
  Atomics.store(hasBegun, 0, 1);
  program.start(args);`;

interface Trap {
  flag?: Uint8Array;
  /** Set once the main thread is listening. */
  receipt: Int32Array;
}

/** @param runHere for when the program cannot begin on a worker: most never need its stack */
export function launchOnThread(args: string[], url: string, runHere: () => void): void {
  try {
    startWorker(args, url, runHere);
  } catch {
    // Node's permissions or the system's limits allow no other thread.
    runHere();
  }
}

function startWorker(args: string[], url: string, onFalseStart: () => void): void {
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const hasBegun = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(new URL(BOOT), {
    workerData: { url, args, hasBegun },
    resourceLimits: { stackSizeMb: STACK_MEGABYTES },
    // The program writes to the descriptors itself; Node's streams would make them non-blocking.
    stdout: true,
    stderr: true,
  });
  worker.on('error', ({ message }) => {
    if (Atomics.load(hasBegun, 0)) process.stderr.write(`error: ${message}\n`);
  });
  worker.on('exit', (status) => {
    if (Atomics.load(hasBegun, 0)) process.exitCode = status;
    else onFalseStart();
  });
  worker.on('message', ({ flag, receipt }: Trap) => {
    process.removeAllListeners('SIGINT');
    if (flag) process.on('SIGINT', () => flag.fill(1));
    Atomics.store(receipt, 0, 1);
    Atomics.notify(receipt, 0);
  });
}

/** Has Ctrl-C set a byte of shared memory to 1; with no byte, Ctrl-C ends the program again. */
export function trapInterrupt(flag?: Uint8Array): void {
  const port = host.isProcess && process.getBuiltinModule('node:worker_threads').parentPort;
  if (!port) return;
  const trap: Trap = { flag, receipt: new Int32Array(new SharedArrayBuffer(4)) };
  port.postMessage(trap);
  Atomics.wait(trap.receipt, 0, 0, LONGEST_WAIT);
}
