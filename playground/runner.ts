import type { RunEvent, RunRequest, Stream } from './program-worker.js';

/** Runs one program at a time in a worker of its own, and shows what it prints, as text. */
export class Runner {
  private worker?: Worker;
  private readonly unshown: { stream: Stream; text: string }[] = [];

  /** @param onEnd is told how the run ended */
  constructor(
    private readonly output: HTMLElement,
    private readonly onEnd: (outcome: string) => void,
  ) {}

  start(request: RunRequest): void {
    this.worker?.terminate();
    this.unshown.length = 0;
    this.output.replaceChildren();
    const worker = new Worker(new URL('program-worker.js', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<RunEvent>) => {
      if ('exitCode' in data) this.stop(`Ended with status ${data.exitCode}`);
      else this.print(data.stream, data.text);
    };
    worker.onerror = () => this.stop('The program could not run');
    worker.postMessage(request);
    this.worker = worker;
  }

  stop(outcome = 'Stopped'): void {
    this.worker?.terminate();
    this.show();
    this.onEnd(outcome);
  }

  /** Lines are gathered, so that the page is laid out once a frame. */
  private print(stream: Stream, text: string): void {
    const last = this.unshown.at(-1);
    if (!last) requestAnimationFrame(() => this.show());
    if (last?.stream === stream) last.text += text;
    else this.unshown.push({ stream, text });
  }

  private show(): void {
    const { output } = this;
    const isAtEnd = output.scrollTop + output.clientHeight >= output.scrollHeight - 4;
    for (const { stream, text } of this.unshown.splice(0)) {
      output.append(
        Object.assign(document.createElement('span'), { className: stream, textContent: text }),
      );
    }
    if (isAtEnd) output.scrollTop = output.scrollHeight;
  }
}
