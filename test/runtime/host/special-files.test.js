// Pipes, devices, links and folders, where a program may expect a plain file.
import {
  lstatSync,
  mkdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { nodeInShell } from '../../support/processes.js';
import { inMain, run, script } from '../../support/programs.js';

const pir = (body) => inMain(`.local pmc os, file\nos = new 'OS'\nfile = new 'File'\n${body}\n`);

/** Runs a program in a folder of its own, with two lines in a pipe for its input. */
function outputOf(t, name, source, prepare = () => {}) {
  const path = script(t, name, source);
  prepare((entry) => join(t.testdirName, entry));
  const shell = 'umask 022; printf "one\\ntwo\\n" | "$@" 2>&1';
  return nodeInShell(shell, [path], { cwd: t.testdirName }).stdout;
}

t.test('a seek in a pipe fails, and loses no input', async (t) => {
  await t.test('Ring', async (t) => {
    const source = `pipe = fopen("/dev/stdin", "r")  see fgetc(pipe)
      see [fseek(pipe, 0, 2), ftell(pipe), fgetpos(pipe)]  rewind(pipe)  see fread(pipe, 99)`;
    t.equal(outputOf(t, 'a.ring', source), 'o-1\n-1\n-1\nne\ntwo\n');
  });
  await t.test('PIR', async (t) => {
    const source = pir(`$P0 = open "/dev/stdin", "<"\n$S0 = readline $P0
      push_eh failed\nseek $P0, 0, 0\nexit 1
      failed: err $S0\nsay $S0\n$S0 = readline $P0\nprint $S0`);
    t.equal(outputOf(t, 'a.pir', source), 'Illegal seek\ntwo\n');
  });
  await t.test('T3X, where the null device still takes one', async (t) => {
    const source = `use t3x: t;
      seeks(path) t.write(1, t.seek(t.open(path, T3X.OREAD), 1, T3X.SEEK_SET) -> "n" : "y", 1);
      do seeks("/dev/stdin"); seeks("/dev/null"); end`;
    t.equal(outputOf(t, 'a.t', source), 'ny');
  });
});

t.test('a write to a pipe keeps what was read ahead from it', async (t) => {
  const source = `system("mkfifo pipe")  pipe = fopen("pipe", "r+")
    fputs(pipe, "ab")  see fgetc(pipe)  fputs(pipe, "cd")  see fread(pipe, 2)`;
  t.equal(outputOf(t, 'a.ring', source), 'abc');
});

t.test('the file that takes the standard output gets both in order', async (t) => {
  const open = 'log = fopen("log", "a")';
  for (const start of [`see "a"  ${open}`, `${open}  see "a"`]) {
    const path = script(t, 'a.ring', `${start}  fputs(log, "b")  fclose(log)`);
    for (const redirection of ['>', '>>']) {
      const shell = `rm -f log; "$@" ${redirection} log; cat log`;
      t.equal(nodeInShell(shell, [path], { cwd: t.testdirName }).stdout, 'ab');
    }
  }
});

t.test('a current folder that was removed has no name', async (t) => {
  const prepare = (at) => mkdirSync(at('gone'));
  await t.test('Ring', async (t) => {
    const source = 'chdir("gone")  remove("../gone")  see [currentdir(), chdir("..")]';
    t.equal(outputOf(t, 'a.ring', source, prepare), '\n0\n');
  });
  await t.test('PIR', async (t) => {
    const source = pir(`os.'chdir'("gone")\nos.'rm'("../gone")\n$S0 = os.'cwd'()`);
    t.match(outputOf(t, 'a.pir', source, prepare), /^No such file or directory\n/);
  });
});

t.test('what has no size is read to its end', async (t) => {
  await t.test('by a copy', async (t) => {
    outputOf(t, 'a.pir', pir(`file.'copy'("/dev/stdin", "copy")`));
    t.equal(readFileSync(join(t.testdirName, 'copy'), 'utf8'), 'one\ntwo\n');
  });
  await t.test('by a load in an eval', async (t) => {
    const source = `eval('load "/dev/' + 'stdin"')`;
    t.match(outputOf(t, 'a.ring', source), /R24.*\bone\b/);
  });
});

t.test('a copy replaces a longer file, and spares one that is its own source', async (t) => {
  const long = 'x'.repeat(200_000);
  const source = pir(`file.'copy'("long", "./long")\nfile.'copy'("short", "old")`);
  const { files } = await run('a.pir', source, { files: { long, short: 'new', old: long } });
  t.same([String(Buffer.from(files.long)), String(Buffer.from(files.old))], [long, 'new']);
});

t.test('a read that fails is not taken for the end', async (t) => {
  const files = { 'folder/a': '' };
  const ring = `folder = fopen("folder", "r")  fgets(folder, 9)  see [feof(folder), ferror(folder)]`;
  t.equal((await run('a.ring', ring, { files })).stdout, '0\n1\n');
  for (const [path, cause] of [
    ['folder', 'Is a directory'],
    ['none', 'stat failed: No such file or directory'],
  ]) {
    const source = pir(`$P0 = getclass 'ParrotIO'\n$S0 = $P0.'slurp'("${path}")`);
    t.match((await run('a.pir', source, { files })).stderr, cause);
  }
});

t.test('a pipe or a device is neither a file nor a folder', async (t) => {
  await t.test('Ring', async (t) => {
    const source = `for path in ["/dev/stdin", "/dev/null"]
      see [fexists(path), direxists(path), getpathtype(path), getfilesize(path)] next`;
    t.equal(outputOf(t, 'a.ring', source), '0\n0\n-1\n-1\n'.repeat(2));
  });
  await t.test('PIR', async (t) => {
    const source = pir(`$I0 = file.'is_file'("/dev/null")\nprint $I0
      $I0 = stat "/dev/null", 3\nprint $I0\n$I0 = stat 0, -3\n$I0 >>= 12\nprint $I0`);
    t.equal(outputOf(t, 'a.pir', source), '011');
  });
});

function fieldsOf(status) {
  const { dev, ino, mode, nlink, uid, gid, rdev, size, blksize, blocks } = status;
  const times = [status.atimeMs, status.mtimeMs, status.ctimeMs].map((ms) => Math.floor(ms / 1000));
  return [dev, ino, mode, nlink, uid, gid, rdev, size, ...times, blksize, blocks].join();
}

t.test("PIR's stat gives what the system knows, and lstat follows no link", async (t) => {
  const source = pir(`$P0 = os.'stat'("link")\n$S0 = join ",", $P0\nsay $S0
    $P0 = os.'lstat'("broken")\n$S0 = join ",", $P0\nsay $S0
    $I0 = file.'exists'("broken")\nsay $I0
    $P0 = open "link", "<"\n$I0 = getfd $P0\n$I0 = stat $I0, 6\nsay $I0
    $I0 = stat 99, 1`);
  const output = outputOf(t, 'a.pir', source, (at) => {
    writeFileSync(at('text'), 'text', { mode: 0o600 });
    utimesSync(at('text'), 1000, 2000);
    symlinkSync('text', at('link'));
    symlinkSync('none', at('broken'));
  });
  t.same(output.split('\n').slice(0, 5), [
    fieldsOf(statSync(join(t.testdirName, 'text'))),
    fieldsOf(lstatSync(join(t.testdirName, 'broken'))),
    '1',
    '2000',
    'stat failed: Bad file descriptor',
  ]);
});

t.test('a folder gets the permissions that were asked for', async (t) => {
  outputOf(t, 'a.pir', pir(`os.'mkdir'("own", 0o700)`));
  t.equal(statSync(join(t.testdirName, 'own')).mode & 0o777, 0o700);
});

t.test('with no umask, all may write a file that Ring makes, but not one of PIR', async (t) => {
  for (const [name, source, permissions] of [
    ['a.ring', 'write("made", "")', 0o666],
    ['a.pir', pir('$P0 = open "made", ">"'), 0o644],
  ]) {
    nodeInShell('umask 0; "$@"', [script(t, name, source)], { cwd: t.testdirName });
    t.equal(statSync(join(t.testdirName, 'made')).mode & 0o777, permissions);
  }
});

t.test("an imported program's streams are pipes, whatever the process has", async (t) => {
  const source = pir(`$I0 = stat 1, -3\nsay $I0\n$I0 = stat 1, -2\nsay $I0`);
  t.equal((await run('a.pir', source)).stdout, `${0o10644}\n0\n`);
});
