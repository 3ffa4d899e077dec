import {
  closeSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { transpile } from 'pentaglot';
import t from 'tap';
import {
  COMMAND,
  command,
  node,
  nodeInShell,
  nodeWithResetOutput,
  startNode,
} from '../support/processes.js';

const HELLO = 'main { out "hi"; }';
const BROKEN = 'main { out x; }';

t.test('the command carries the same embedded compilers as the library', async (t) => {
  const sources = { 'a.ring': 'eval("? 1")', 'a.pir': '.sub f\n$P0 = compreg "PIR"\n.end' };
  const cwd = t.testdir(sources);
  for (const [filename, source] of Object.entries(sources)) {
    command([filename, '-o', 'a.js'], { cwd });
    t.ok(
      readFileSync(join(cwd, 'a.js'), 'utf8') === transpile(source, { filename }).code,
      filename,
    );
  }
});

t.test('compiling and running', async (t) => {
  const cwd = t.testdir({
    'a.ruri': HELLO,
    'args.t': 'use t3x: t; do var b::9; t.write(1, b, t.getarg(2, b, 9)); halt 3; end',
    'mod.t': 'do halt 0; end',
    'user.t': 'use t3x; use part; do part.f(); end',
    parts: { 'part.t': 'module part; public f() t3x.write(1, "part", 4); end' },
  });
  const compiled = command(['a.ruri'], { cwd });
  writeFileSync(join(cwd, 'a.mjs'), compiled.stdout);
  t.same(node(['a.mjs'], { cwd }), { status: 0, stdout: 'hi', stderr: '' });
  symlinkSync('a.mjs', join(cwd, 'link.mjs'));
  for (const flags of [
    [],
    ['--preserve-symlinks-main'],
    ['--preserve-symlinks-main', '--preserve-symlinks'],
  ]) {
    t.equal(node([...flags, 'link.mjs'], { cwd }).stdout, 'hi', `through a link ${flags}`);
  }
  t.same(command(['run', 'args.t', 'x', '--help'], { cwd }), {
    status: 3,
    stdout: '--help',
    stderr: '',
  });
  t.equal(command(['run', '--lang', 'ruri', '-'], { input: HELLO }).stdout, 'hi');
  t.equal(command(['run', '-I', 'parts', 'user.t'], { cwd }).stdout, 'part');
  t.equal(command(['-I', 'parts', 'run', 'user.t'], { cwd }).stdout, 'part');
  t.match(
    command(['a.ruri', '--runtime', 'import'], { cwd }).stdout,
    'from "pentaglot/runtime/word"',
  );
  t.match(command(['--version']).stdout, /^\d+\.\d+\.\d+\n$/);
  t.match(command(['--help']), { status: 0, stdout: /--out-dir/ });
});

t.test('a wrong call has status 2', async (t) => {
  const cwd = t.testdir({ 'a.ruri': HELLO, 'a.t': 'do end', 'a.txt': '' });
  const calls = [
    [[], /missing required argument/],
    [['a.ruri', '--outdir', 'x'], /Did you mean --out-dir/],
    [['a.txt'], /cannot tell the language/],
    [['a.ruri', '--lang', 'rury'], /did you mean 'ruri'/],
    [['a.t', '--dialect', '7'], /choose 9, 9r4 or 0/],
    [['a.ruri', 'a.t'], /need --out-dir/],
    [['a.ruri', 'a.t', '--out-dir', 'out'], /would both become/],
    [['a.ruri', '--dts'], /needs -o/],
  ];
  for (const [args, stderr] of calls) {
    t.match(command(args, { cwd }), { status: 2, stdout: /^$/, stderr }, args.join(' '));
  }
});

t.test('warnings follow the errors', async (t) => {
  const cwd = t.testdir({ 'a.ring': 'ChangeRingKeyword none other\n? )' });
  t.match(command(['a.ring'], { cwd }), {
    status: 1,
    stderr: /^a.ring:2:\d+: error: [^]*^a.ring:1:\d+: warning: /m,
  });
});

t.test('a fault has status 1, and nothing is lost', async (t) => {
  const cwd = t.testdir({ 'a.ruri': HELLO, 'bad.ruri': BROKEN, 'old.js': 'old' });
  t.match(command(['bad.ruri', '-o', 'old.js'], { cwd }), {
    status: 1,
    stdout: /^$/,
    stderr: /^bad.ruri:1:12: error: /,
  });
  t.equal(readFileSync(join(cwd, 'old.js'), 'utf8'), 'old');
  t.same(command(['gone.t'], { cwd }), {
    status: 1,
    stdout: '',
    stderr: 'transpile: error: cannot read gone.t: no such file or directory\n',
  });
  t.match(command(['check', 'bad.ruri', 'a.ruri', 'gone.t'], { cwd }), {
    status: 1,
    stderr: /bad.ruri:1[^]*gone.t/,
  });
  t.same(command(['check', 'a.ruri'], { cwd }), { status: 0, stdout: '', stderr: '' });

  symlinkSync('a.ruri', join(cwd, 'alias.js'));
  for (const output of ['a.ruri', 'alias.js']) {
    t.match(command(['a.ruri', '-o', output], { cwd }), { status: 1, stderr: /is an input/ });
  }
  t.equal(readFileSync(join(cwd, 'a.ruri'), 'utf8'), HELLO);
  t.match(command(['a.ruri', '-o', 'old.js/a.js'], { cwd }), {
    status: 1,
    stderr: /cannot write old.js\/a.js/,
  });
});

t.test(
  'a write that fails half-way leaves the old file',
  { skip: process.platform === 'win32' },
  async (t) => {
    const cwd = t.testdir({ 'a.ruri': HELLO, 'old.js': 'old' });
    const result = nodeInShell('ulimit -f 1; exec "$@" a.ruri -o old.js', [COMMAND], { cwd });
    t.match(result, { status: 1, stderr: /cannot write old.js: file too large/ });
    t.same(
      [readdirSync(cwd), readFileSync(join(cwd, 'old.js'), 'utf8')],
      [['a.ruri', 'old.js'], 'old'],
    );
  },
);

t.test(
  'a module stays as it was when its map or declarations cannot be written',
  { skip: process.platform === 'win32' },
  async (t) => {
    const cwd = t.testdir({
      'a.ring': 'load "old.js.map"',
      // Blank lines fill the map, which holds the source, and not the module.
      'long.ruri': HELLO + '\n'.repeat(100_000),
      'old.js': 'old',
      'old.js.map': '? 1',
      'old.d.ts': {},
    });
    const names = readdirSync(cwd);
    const failures = {
      'exec "$@" a.ring --source-map': 'old.js.map: it is an input of the program',
      'exec "$@" a.ring --dts': 'old.d.ts: it is a folder',
      'ulimit -f 150; exec "$@" long.ruri --source-map': 'old.js.map: file too large',
    };
    for (const [script, cause] of Object.entries(failures)) {
      const result = nodeInShell(`${script} -o old.js`, [COMMAND], { cwd });
      t.match(result, { status: 1, stderr: `cannot write ${cause}` }, script);
      t.ok(readFileSync(join(cwd, 'old.js'), 'utf8') === 'old', 'the module is the old one');
      t.same(readdirSync(cwd), names);
    }
  },
);

t.test('standard output that fills half-way', { skip: process.platform === 'win32' }, async (t) => {
  const cwd = t.testdir({ 'a.ruri': `main { out "${'x'.repeat(5000)}"; }` });
  for (const args of ['a.ruri', 'run a.ruri']) {
    const result = nodeInShell(`ulimit -f 1; exec "$@" ${args} > out`, [COMMAND], { cwd });
    t.match(result, { status: 1, stderr: /cannot write the output.*file too large/ }, args);
  }
});

t.test('-o with the name of a folder', async (t) => {
  const cwd = t.testdir({ 'a.ruri': HELLO });
  t.match(command(['a.ruri', '-o', 'out/'], { cwd }), { status: 1, stderr: /use --out-dir/ });
  t.same(readdirSync(cwd), ['a.ruri']);
});

t.test('a closed pipe is no fault of the command', async (t) => {
  const cwd = t.testdir({ 'warns.ring': 'ChangeRingKeyword none other\n? 1' });
  const closing = (stream, args) => {
    const { child, ended } = startNode(t, [COMMAND, ...args], { cwd });
    child[stream].destroy();
    return ended;
  };
  t.same(await closing('stdout', ['--help']), { status: 0, stdout: '', stderr: '' });
  t.equal((await closing('stderr', ['warns.ring', '-o', 'a.mjs'])).status, 0);
  t.equal(node(['a.mjs'], { cwd }).stdout, '1\n');
  const reset = await nodeWithResetOutput(t, [COMMAND, '--lang', 'ring', '-'], '? 1');
  t.same(reset, { status: 0, stdout: '', stderr: '' });
});

t.test('-o with a named pipe', { skip: process.platform === 'win32' }, async (t) => {
  const cwd = t.testdir({ 'a.ruri': HELLO, 'long.ruri': `main { ${'out "x";'.repeat(30_000)} }` });
  const compile = (args, reader) =>
    nodeInShell(`rm -f pipe; mkfifo pipe; ${reader} pipe & "$@" ${args} -o pipe`, [COMMAND], {
      cwd,
    });
  t.match(compile('a.ruri --source-map', 'cat'), { status: 0, stdout: /sourceMappingURL=data:/ });
  t.match(compile('a.ruri --dts', 'true'), { status: 2, stderr: /--dts needs -o with a file/ });
  t.same(readdirSync(cwd), ['a.ruri', 'long.ruri', 'pipe']);
  t.same(compile('long.ruri', 'head -c 2'), { status: 0, stdout: '//', stderr: '' });
});

t.test('a full disk', { skip: !existsSync('/dev/full') && 'there is no /dev/full' }, async (t) => {
  const cwd = t.testdir({ 'a.ruri': HELLO });
  const full = openSync('/dev/full', 'w');
  t.teardown(() => closeSync(full));
  for (const args of [['a.ruri'], ['run', 'a.ruri'], ['--help']]) {
    t.match(command(args, { cwd, stdio: ['pipe', full, 'pipe'] }), {
      status: 1,
      stderr: /cannot write the output.*no space/,
    });
  }
});

t.test('a file on standard input is an input too', async (t) => {
  const cwd = t.testdir({ 'a.ruri': HELLO, 'a.js': 'old' });
  const compileTo = (output) => {
    const input = openSync(join(cwd, 'a.ruri'));
    t.teardown(() => closeSync(input));
    const options = { cwd, input: undefined, stdio: [input, 'pipe', 'pipe'] };
    return command(['-', '--lang', 'ruri', '-o', output], options);
  };
  t.match(compileTo('a.ruri'), { status: 1, stderr: /it is an input of the program/ });
  t.equal(readFileSync(join(cwd, 'a.ruri'), 'utf8'), HELLO);
  t.equal(compileTo('a.js').status, 0);
});

t.test('a folder on standard input', { skip: process.platform === 'win32' }, async (t) => {
  const folder = openSync(t.testdir());
  t.teardown(() => closeSync(folder));
  t.match(command(['-', '--lang', 'ring'], { input: undefined, stdio: [folder, 'pipe', 'pipe'] }), {
    status: 1,
    stderr: /cannot read -: it is a folder/,
  });
});

t.test('a source is read no further than the limit on its size', async (t) => {
  const TOO_LARGE = /larger than the limit of 20 MB/;
  const cwd = t.testdir({
    'huge.ring': '',
    'loads.ring': 'load "huge.ring"',
    'evals.ring': `eval('load "huge.ring"')`,
  });
  truncateSync(join(cwd, 'huge.ring'), 3 * 2 ** 30);
  t.match(command(['huge.ring'], { cwd }), { status: 1, stderr: TOO_LARGE });
  t.match(command(['loads.ring'], { cwd }), { status: 1, stderr: TOO_LARGE });
  t.match(command(['run', 'evals.ring'], { cwd }), { status: 1, stdout: TOO_LARGE });

  const { child, ended } = startNode(t, [COMMAND, '-', '--lang', 'ring']);
  child.stdin.on('error', () => undefined).write(' '.repeat(21 << 20));
  t.match(await ended, { status: 1, stderr: TOO_LARGE }, 'standard input that never ends');
});

t.test('several files, with declarations and maps', async (t) => {
  const cwd = t.testdir({
    src: { 'a.ruri': HELLO, 'bad.ruri': BROKEN, deep: { 'b c.t': 'do end' } },
  });
  const args = [
    'src/a.ruri',
    'src/bad.ruri',
    'src/deep/b c.t',
    '--out-dir',
    'out',
    '--dts',
    '--source-map',
  ];
  t.equal(command(args, { cwd }).status, 1);
  t.same(readdirSync(join(cwd, 'out'), { recursive: true }).sort(), [
    ...['a.d.ts', 'a.js', 'a.js.map', 'deep'],
    ...['b c.d.ts', 'b c.js', 'b c.js.map'].map((name) => join('deep', name)),
  ]);
  t.same(JSON.parse(readFileSync(join(cwd, 'out/a.js.map'))).sources, ['../src/a.ruri']);
  t.match(readFileSync(join(cwd, 'out/deep/b c.js'), 'utf8'), /sourceMappingURL=b%20c.js.map\n$/);
});

const USES_PART = 'use part; do part.f(); end';

/** Starts `--watch` on a.t. `save` has part.t return a value, and waits for the answer. */
function watchIn(t, cwd) {
  const watcher = startNode(t, [COMMAND, 'a.t', '-o', 'a.js', '--watch'], { cwd });
  return {
    ...watcher,
    async save(value, answer) {
      // The watcher first notes how a file stands, and only then sees it change.
      const timer = setInterval(() => writeFileSync(join(cwd, 'part.t'), part(value)), 300);
      await watcher.until('stderr', answer);
      clearInterval(timer);
    },
  };
}

function part(value) {
  return `module part; public f() return ${value}; end`;
}

t.test('--watch follows loaded files, and outlives errors', async (t) => {
  const cwd = t.testdir({ 'a.t': USES_PART, 'part.t': part(1) });
  const watcher = watchIn(t, cwd);
  await watcher.until('stderr', 'compiled a.t');
  await watcher.save('oops', "undeclared name 'oops'");
  await watcher.save(4242, 'compiled a.t');
  t.match(readFileSync(join(cwd, 'a.js'), 'utf8'), 'return 4242');
});

t.test('--watch waits for a missing file', async (t) => {
  const cwd = t.testdir({ 'a.t': USES_PART });
  const watcher = watchIn(t, cwd);
  await watcher.until('stderr', 'cannot find');
  await watcher.save(4242, 'compiled a.t');
  t.match(readFileSync(join(cwd, 'a.js'), 'utf8'), 'return 4242');
});

t.test('--watch reports a name that no file can have', async (t) => {
  const cwd = t.testdir({ 'a.ring': 'load "a\0b.ring"' });
  const watcher = startNode(t, [COMMAND, 'a.ring', '-o', 'a.js', '--watch'], { cwd });
  await watcher.until('stderr', 'error: ');
  watcher.child.kill();
  t.match((await watcher.ended).stderr, /^cannot find the file/);
});

t.test('--watch follows loaded files after a failed write', async (t) => {
  const cwd = t.testdir({ 'a.t': USES_PART, 'part.t': part(1), 'a.js': {} });
  const watcher = watchIn(t, cwd);
  await watcher.until('stderr', 'cannot write a.js');
  rmdirSync(join(cwd, 'a.js'));
  await watcher.save(4242, 'compiled a.t');
  t.match(readFileSync(join(cwd, 'a.js'), 'utf8'), 'return 4242');
});

t.test('colour is for terminals only', async (t) => {
  const cwd = t.testdir({ 'bad.ruri': BROKEN });
  const onTerminal = [
    '--import',
    'data:text/javascript,process.stderr.isTTY = true',
    COMMAND,
    'bad.ruri',
  ];
  t.match(node(onTerminal, { cwd, env: {} }).stderr, '\x1b[');
  t.notMatch(node(onTerminal, { cwd, env: { NO_COLOR: '1' } }).stderr, '\x1b[');
  t.notMatch(command(['bad.ruri'], { cwd, env: { FORCE_COLOR: '1' } }).stderr, '\x1b[');
});
