import type { Program } from '../runtime/host/interface.js';

export type Stream = 'stdout' | 'stderr';

export interface RunRequest {
  code: string;
  stdin: string;
}

export type RunEvent = { stream: Stream; text: string } | { exitCode: number };

const MOST_OUTPUT = 1_000_000;
/** A program that prints faster than this waits, so that the page can keep up and hear Stop. */
const EVENTS_PER_MILLISECOND = 50;

let busyUntil = 0;

function send(event: RunEvent): void {
  busyUntil = Math.max(busyUntil, performance.now() - 10) + 1 / EVENTS_PER_MILLISECOND;
  while (performance.now() < busyUntil);
  postMessage(event);
}

addEventListener('message', async ({ data: { code, stdin } }: MessageEvent<RunRequest>) => {
  const url = URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
  const module: { default: Program<unknown> } = await import(url);
  const { exitCode } = module.default.run({
    stdin,
    maxOutput: MOST_OUTPUT,
    onStdout: (text) => send({ stream: 'stdout', text }),
    onStderr: (text) => send({ stream: 'stderr', text }),
  });
  send({ exitCode });
});
