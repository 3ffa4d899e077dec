// Hosts that allow less than a plain Node does, and engines that word their errors otherwise.
import t from 'tap';
import { isOutOfMemory } from '../../../dist/runtime/host/faults.js';
import { explainWildAddress } from '../../../dist/runtime/word/byte-memory.js';
import { node, nodeInShell } from '../../support/processes.js';
import { run, script } from '../../support/programs.js';

const RECURSES = `sum(n) return n -> n + sum(n - 1) : 0;
do if (sum(100) = 5050) t.write(1, "right", 5); halt 3; end`;
const RAN_ONCE = { status: 3, stdout: 'right', stderr: '' };

const PERMISSION = ['--permission', '--experimental-permission'].find((flag) =>
  process.allowedNodeEnvironmentFlags.has(flag),
);

const internalError = (message) => Object.assign(new Error(message), { name: 'InternalError' });

t.test('a recursive program runs where no thread is allowed', async (t) => {
  const flags = [PERMISSION, '--allow-fs-read=*', '--no-warnings'];
  t.same(node([...flags, script(t, 'a.t', RECURSES)]), RAN_ONCE);
});

t.test('and where its thread fails to start', { skip: process.platform !== 'linux' }, async (t) => {
  const path = script(t, 'a.t', RECURSES);
  const inRemovedFolder = 'mkdir gone; cd gone; rmdir ../gone; exec "$@"';
  t.same(nodeInShell(inRemovedFolder, [path], { cwd: t.testdirName }), RAN_ONCE);
});

t.test('a program whose thread fails later does not begin again', async (t) => {
  const failure = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
    if (!isMainThread) process.once('beforeExit', () => { throw new Error('late'); });`;
  t.same(node(['--import', failure, script(t, 'a.t', RECURSES)]), {
    status: 1,
    stdout: 'right',
    stderr: 'error: late\n',
  });
});

t.test("a loop runs where V8's settings cannot be changed", async (t) => {
  const refusal = `data:text/javascript,import v8 from 'node:v8';
    v8.setFlagsFromString = () => { throw new Error('not implemented'); };`;
  const path = script(t, 'a.cl', 'MAIN { LOCAL i; FOR i = 1 TO 2 DO OUTN i }');
  t.same(node(['--import', refusal, path]), { status: 0, stdout: '12', stderr: '' });
});

t.test('a PIR fault is reported where `Error` is frozen', async (t) => {
  const path = script(t, 'a.pir', '.sub main\n$I0 = 0\n$I0 = 1 / $I0\nprint $I0\n.end\n');
  t.match(node(['--frozen-intrinsics', '--no-warnings', path]), {
    status: 1,
    stderr: /^Divide by zero\n/,
  });
});

t.test("Firefox's words for an absurd allocation", async (t) => {
  const errors = [
    internalError('allocation size overflow'),
    new RangeError('BigInt is too large to allocate'),
    new RangeError('repeat count must be less than infinity and not overflow maximum string size'),
  ];
  for (const error of errors) t.ok(isOutOfMemory(error), error.message);
  t.notOk(isOutOfMemory(internalError('too much recursion')));
});

t.test("JavaScriptCore's words for a wild address", async (t) => {
  t.match(explainWildAddress(new RangeError('byteOffset cannot be negative')), {
    message: /address that does not exist/,
  });
});

t.test("output that Firefox's overflow interrupts is not lost", async (t) => {
  const overflows = [internalError('too much recursion')];
  let printed = '';
  const onStdout = (text) => {
    if (overflows.length > 0) throw overflows.pop();
    printed += text;
  };
  await run('a.ring', 'try ? "first" catch ? "second" done', { onStdout });
  t.equal(printed, 'first\nsecond\n');
});
