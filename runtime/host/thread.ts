// Node's main thread holds about 10,000 calls, and cannot hear a signal while a program runs.
// A program that needs more runs on a worker.
import { fail } from './file.js';
import { host } from './host.js';

const STACK_MEGABYTES = 256;
/** In milliseconds. On a worker that is not ours, nobody answers. */
const LONGEST_WAIT = 5000;

const BOOT = `data:text/javascript,
  const { url, args, hasBegun } = process.getBuiltinModule('node:worker_threads').workerData;
  const { default: program } = await import(url);
  Atomics.store(hasBegun, 0, 1);
  program.start(args);`;

/** What only the main thread can do: change the folder, or else listen for Ctrl-C or stop. */
interface Errand {
  folder?: string;
  flag?: Uint8Array;
}

/** A receipt holds 0 until the errand is done, and then this or the system's negative error number. */
const DONE = 1;

function runErrand({ folder, flag }: Errand): number {
  if (folder === undefined) {
    process.removeAllListeners('SIGINT');
    if (flag) process.on('SIGINT', () => flag.fill(1));
    return DONE;
  }
  try {
    process.chdir(folder);
    return DONE;
  } catch (error) {
    return (error as NodeJS.ErrnoException).errno ?? -1;
  }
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
  worker.on('message', ([errand, receipt]: [Errand, Int32Array]) => {
    Atomics.store(receipt, 0, runErrand(errand));
    Atomics.notify(receipt, 0);
  });
}

/** Gives what the receipt holds, which is 0 where no main thread answers. */
function askMainThread(errand: Errand): number {
  const port = host.isProcess && process.getBuiltinModule('node:worker_threads').parentPort;
  if (!port) return 0;
  const receipt = new Int32Array(new SharedArrayBuffer(4));
  port.postMessage([errand, receipt]);
  Atomics.wait(receipt, 0, 0, LONGEST_WAIT);
  return Atomics.load(receipt, 0);
}

/** Has Ctrl-C set a byte of shared memory to 1; with no byte, Ctrl-C ends the program again. */
export function trapInterrupt(flag?: Uint8Array): void {
  askMainThread({ flag });
}

/** As `process.chdir`, which a worker does not have. */
export function changeDirectory(folder: string): void {
  const { workerData } = process.getBuiltinModule('node:worker_threads');
  if (!workerData?.hasBegun) return process.chdir(folder);
  const errno = askMainThread({ folder });
  if (errno !== DONE) fail(process.getBuiltinModule('node:util').getSystemErrorName(errno || -1));
}
