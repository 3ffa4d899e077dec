// Programs that run as the process.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import t from 'tap';
import { node, nodeInShell, nodeWithResetOutput, startNode } from '../../support/processes.js';
import { script } from '../../support/programs.js';
import { SAMPLES } from '../../support/samples.js';

for (const { name, file, prompts, printsForever, recursesForever } of SAMPLES) {
  t.test(`${name}: a prompt shows before input is read`, async (t) => {
    const program = startNode(t, [script(t, file, prompts)]);
    await program.until('stdout', '? ');
    program.child.stdin.write('k\n');
    t.same(await program.ended, { status: 0, stdout: 'k', stderr: '' });
  });

  t.test(`${name}: a closed pipe ends the program quietly`, async (t) => {
    const program = startNode(t, [script(t, file, printsForever)]);
    await program.until('stdout', 'line\n');
    program.child.stdout.destroy();
    t.match(await program.ended, { status: 0, stderr: /^$/ });
  });

  t.test(`${name}: endless recursion is the language's error`, async (t) => {
    const { status, stdout, stderr } = node([script(t, file, recursesForever)]);
    t.equal(status, 1);
    t.match(stdout + stderr, /^before[^]*(?:stack overflow|recursion depth)/i);
    t.notMatch(stdout + stderr, /RangeError|prog.mjs/);
  });
}

t.test('a socket that its reader resets is a closed pipe too', async (t) => {
  const path = script(t, 'a.ring', 'give line while true ? line end');
  t.same(await nodeWithResetOutput(t, [path], 'x\n'), { status: 0, stdout: '', stderr: '' });
});

t.test('a slow reader of a non-blocking pipe loses nothing', async (t) => {
  const path = script(t, 'a.cl', 'MAIN { LOCAL i; FOR i = 1 TO 300000 DO { OUTN i; OUTCH 10 } }');
  const unblock = 'data:text/javascript,process.stdout._handle.setBlocking(false)';
  const program = startNode(t, ['--import', unblock, path]);
  program.child.stdout.pause();
  await delay(500);
  program.child.stdout.resume();
  const { status, stdout } = await program.ended;
  t.equal(status, 0);
  t.ok(stdout === Array.from({ length: 300000 }, (_, index) => `${index + 1}\n`).join(''));
});

// Each writes a file, leaves it open, and ends with the status.
const UNTIDY_ENDINGS = [
  ['a.t', 'do var f; f := t.create("kept"); t.write(f, "all", 3); halt 7; end', 7],
  ['a.t', 'do var f; f := t.create("kept"); t.write(f, "all", 3); f := f / 0; end', 1],
  ['a.ring', 'fputs(fopen("kept", "w"), "all") shutdown(7)', 7],
  ['a.ring', 'fputs(fopen("kept", "w"), "all") ? 1 / 0', 1],
  ['a.ring', 'fputs(fopen("kept", "w"), "all") f() func f f()', 1],
  ['a.pasm', 'open P0, "kept", ">"\nprint P0, "all"\nexit 7\n', 7],
  ['a.pasm', 'open P0, "kept", ">"\nprint P0, "all"\ninc P1\n', 1],
];

for (const [file, source, status] of UNTIDY_ENDINGS) {
  t.test(`${file}: a file is complete after status ${status}`, async (t) => {
    t.equal(node([script(t, file, source)], { cwd: t.testdirName }).status, status);
    t.equal(readFileSync(join(t.testdirName, 'kept'), 'utf8'), 'all');
  });
}

t.test(
  't3x.break lets a program hear Ctrl-C',
  { skip: process.platform === 'win32' },
  async (t) => {
    const source = `use t3x: t; var Stop;
    do t.break(@Stop); t.write(2, "ready", 5); while (\\Stop) ; t.write(1, "stopped", 7); end`;
    const program = startNode(t, [script(t, 'a.t', source)]);
    await program.until('stderr', 'ready');
    program.child.kill('SIGINT');
    t.match(await program.ended, { status: 0, stdout: 'stopped' });
  },
);

t.test('a read is not cut short where our buffer ends', async (t) => {
  const source = `var B::200000;
    do var n;
      for (n = 0, 1000) if (t.read(0, B, 100) \\= 100) halt 1;
      if (t.read(0, B, 200000) \\= 150000) halt 2;
    end`;
  const path = script(t, 'a.t', source);
  writeFileSync(join(t.testdirName, 'input'), 'x'.repeat(250_000));
  for (const line of ['"$@" < input', 'cat input | "$@"']) {
    t.equal(nodeInShell(line, [path], { cwd: t.testdirName }).status, 0, line);
  }
});

t.test('a line of exactly one block is answered', async (t) => {
  const program = startNode(t, [script(t, 'a.ring', '? len(fgets(stdin, 9999))')]);
  program.child.stdin.write(`${'x'.repeat(4095)}\n`);
  t.match(await program.ended, { status: 0, stdout: '4096\n' });
});

t.test('a long line takes no more memory than its bytes', async (t) => {
  const path = script(t, 'a.ring', '? len(fgets(stdin, 99999999))');
  t.match(node(['--max-old-space-size=200', path], { input: `${'x'.repeat(30_000_000)}\nrest` }), {
    status: 0,
    stdout: '30000001\n',
  });
});

const ON_LINUX = { skip: process.platform !== 'linux' };

t.test('a closed pipe that was opened as a file ends the program too', ON_LINUX, async (t) => {
  const source =
    'f = fopen("/dev/stdout", "w") for n = 1 to 999999 fputs(f, "x" + nl) next perror("!")';
  t.match(nodeInShell('"$@" | head -1', [script(t, 'a.ring', source)]), {
    stdout: /^x\n$/,
    stderr: /^$/,
  });
});

t.test('output that fails while a device is written to is reported', ON_LINUX, async (t) => {
  const source = '? "lost" fputs(fopen("/dev/null", "w"), "x")';
  t.match(nodeInShell('"$@" > /dev/full', [script(t, 'a.ring', source)]), {
    status: 1,
    stderr: /cannot write the output.*no space/,
  });
});

t.test('a shell command may be empty, and ends at a NUL', ON_LINUX, async (t) => {
  const source = 'system("") system("echo a" + char(0) + "b") ? "c"';
  t.same(node([script(t, 'a.ring', source)]), { status: 0, stdout: 'a\nc\n', stderr: '' });
});

t.test('a command that a signal ends is told from one that exits', async (t) => {
  const spawns = ['exit 3', 'kill -9 $$'].map((line) => `$I0 = spawnw '${line}'\nsay $I0\n`);
  const source = `.sub main\n${spawns.join('')}exec 'kill -15 $$'\n.end`;
  t.same(node([script(t, 'a.pir', source)]), { status: 143, stdout: '768\n9\n', stderr: '' });
});

t.test('an array names a program, and no shell sees its words', async (t) => {
  const spawns = ['echo,a\\nb,$HOME', 'exit,3', ',x'].map(
    (words) => `$P0 = split ",", '${words}'\n$I0 = spawnw $P0\nsay $I0\n`,
  );
  const { stdout, stderr } = node([script(t, 'a.pir', `.sub main\n${spawns.join('')}.end`)]);
  t.same([stdout, stderr], ['a\\nb $HOME\n0\n65280\n65280\n', '']);
});
