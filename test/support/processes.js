import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { ENVIRONMENT } from '../../conformance/runner.js';

export const ROOT = join(import.meta.dirname, '../..');
export const COMMAND = join(ROOT, 'bin/transpile.js');

/** Runs a program to its end, and gives its status and output. */
function finished(program, args, options) {
  const settings = {
    encoding: 'utf8',
    env: ENVIRONMENT,
    input: '',
    timeout: 60_000,
    maxBuffer: 1 << 28,
  };
  const { status, stdout, stderr } = spawnSync(program, args, { ...settings, ...options });
  return { status, stdout, stderr };
}

export function node(args, options) {
  return finished(process.execPath, args, options);
}

/** Runs a shell's script, in which "$@" is Node with these arguments. */
export function nodeInShell(script, args, options) {
  return finished('sh', ['-c', script, 'sh', process.execPath, ...args], options);
}

export function command(args, options) {
  return node([COMMAND, ...args], options);
}

/** Starts a program, for a test that talks to it. `until` waits for some text on a stream. */
function start(t, program, args, options) {
  const child = spawn(program, args, { env: ENVIRONMENT, ...options });
  const text = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name]?.setEncoding('latin1').on('data', (chunk) => (text[name] += chunk));
  }
  t.teardown(() => child.kill('SIGKILL'));
  return {
    child,
    ended: new Promise((done) => child.on('close', (status) => done({ status, ...text }))),
    async until(name, wanted) {
      while (!text[name].includes(wanted)) {
        await new Promise((done) => child[name].once('data', done));
      }
      text[name] = text[name].slice(text[name].indexOf(wanted) + wanted.length);
    },
  };
}

export function startNode(t, args, options) {
  return start(t, process.execPath, args, options);
}

export function canMakeTerminal() {
  return finished('script', ['--version']).stdout?.includes('util-linux') ?? false;
}

/** Starts a module on a terminal, whose keys are `child.stdin` and whose screen is `stdout`. */
export function startOnTerminal(t, path) {
  const env = { ...ENVIRONMENT, SHELL: '/bin/sh', NODE: process.execPath, MODULE: path };
  return start(t, 'script', ['-qec', 'exec "$NODE" "$MODULE"', '/dev/null'], { env });
}

/** Runs Node with a socket for its output, whose reader resets it before the input is given. */
export async function nodeWithResetOutput(t, args, input) {
  const server = createServer().listen(0, '127.0.0.1');
  t.teardown(() => server.close());
  await once(server, 'listening');
  const output = connect(server.address().port, '127.0.0.1');
  const [[reader]] = await Promise.all([once(server, 'connection'), once(output, 'connect')]);
  const { child, ended } = startNode(t, args, { stdio: ['pipe', output, 'pipe'] });
  output.destroy();
  await once(reader.resetAndDestroy(), 'close');
  child.stdin.end(input);
  return ended;
}
