import type { CompileReply, CompileRequest } from './compiler-worker.js';

const worker = new Worker(new URL('compiler-worker.js', import.meta.url), { type: 'module' });

/** Compiles off the page's thread. Replies come in the order of their requests. */
export function compile(request: CompileRequest): Promise<CompileReply> {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(request, [port2]);
  return new Promise((done) => (port1.onmessage = ({ data }) => done(data)));
}
