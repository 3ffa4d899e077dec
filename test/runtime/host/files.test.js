// An imported program's files are in memory, and behave as the process's do on a disk.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { transpile } from 'pentaglot';
import t from 'tap';
import { node, nodeInShell, startNode } from '../../support/processes.js';
import { importCode, load, run, script } from '../../support/programs.js';
import { property } from '../../support/property.js';

function textsOf(files) {
  const texts = Object.entries(files).map(([path, bytes]) => [path, Buffer.from(bytes).toString()]);
  return Object.fromEntries(texts);
}

t.test('an open file outlives its name', async (t) => {
  const source = `
    log = fopen("log", "w")  fputs(log, "one ")
    rename("log", "log.1")  write("log", "new")  fputs(log, "two")
    old = fopen("old", "r")  remove("old")  see fread(old, 9)`;
  const { stdout, files } = await run('a.ring', source, { files: { old: 'kept' } });
  t.same([stdout, textsOf(files)], ['kept', { 'log.1': 'one two', log: 'new' }]);
});

t.test('a folder outlives its files, and can be renamed', async (t) => {
  const source = `
    remove("d/a")  write("d/b", "B")  chdir("d")
    see rename("/d", "/e")  see currentdir()  see read("b")`;
  const { stdout, files } = await run('a.ring', source, { files: { 'd/a': 'A' } });
  t.same([stdout, textsOf(files)], ['0/eB', { 'e/b': 'B' }]);
});

t.test('a path comes back as it was given', async (t) => {
  const source = 'write("t", read("a") + read("d/b"))  rename("t", "d/b")';
  const { files } = await run('a.ring', source, { files: { './a': 'A', '/d/b': 'B' } });
  t.same(textsOf(files), { './a': 'A', '/d/b': 'AB' });
});

t.test('a path that is too long for a disk names no file', async (t) => {
  const source = `for slashes in [4094, 4095, 200000000]
    see fexists(copy("/", slashes) + "a")
  next`;
  t.equal((await run('a.ring', source, { files: { a: 'A' } })).stdout, '100');
});

t.test('nor does one with a NUL, or with too long a name', async (t) => {
  const open = (name) => `$P0 = open "${name}", ">"\nerr $S0\nsay $S0\n`;
  const source = `.sub main\n${open('a\\0b')}${open('n'.repeat(256))}.end`;
  const { stdout, files } = await run('a.pir', source);
  t.same([stdout, files], ['Invalid argument\nFile name too long\n', {}]);
});

t.test('a temporary file takes a free name, and is closed to other users', async (t) => {
  const source = 'see tempname()';
  const path = node([script(t, 'a.ring', source)]).stdout;
  t.teardown(() => rmSync(path));
  if (process.platform !== 'win32') t.equal(statSync(path).mode & 0o777, 0o600);

  const { default: program } = await load('a.ring', source);
  const draws = [0.5, 0.5, 0.25];
  t.capture(Math, 'random', () => draws.shift());
  const taken = program.run().stdout;
  const { stdout, files } = program.run({ files: { [taken]: 'kept' } });
  t.not(stdout, taken);
  t.same(Object.values(textsOf(files)).sort(), ['', 'kept']);
});

t.test('a mode with an x opens only a new file', async (t) => {
  const source = `for mode in ["wx", "w+x", "ax"] see isnull(fopen("old", mode)) next
    fputs(fopen("new", "wx"), "made")`;
  const { stdout, files } = await run('a.ring', source, { files: { old: 'kept' } });
  t.same([stdout, textsOf(files)], ['111', { old: 'kept', new: 'made' }]);
});

t.test('puts writes no byte to a handle for reading, and fails on a closed one', async (t) => {
  const puts = `$I0 = $P0.'puts'("x")\nsay $I0\n`;
  const source = `.sub main\n$P0 = getstdin\n${puts}$P0 = open "a", "<"\n${puts}close $P0\n${puts}.end`;
  t.equal((await run('a.pir', source, { files: { a: 'A' } })).stdout, '0\n0\n-1\n');
});

t.test('processes that append to one file lose nothing', async (t) => {
  const source = `log = fopen("log", "a")  ? "ready"  give line
    for i = 1 to 20000 fputs(log, "x") next`;
  const path = script(t, 'a.ring', source);
  const writers = [1, 2].map(() => startNode(t, [path], { cwd: t.testdirName }));
  await Promise.all(writers.map((writer) => writer.until('stdout', 'ready')));
  for (const { child } of writers) child.stdin.end('\n');
  await Promise.all(writers.map(({ ended }) => ended));
  t.equal(statSync(join(t.testdirName, 'log')).size, 40_000);
});

t.test('what is still in a buffer is seen by the program, and by its commands', async (t) => {
  const source = `
    out = fopen("out", "w")  back = fopen("out", "r")
    fputs(out, "a")  see getfilesize("out")
    fputs(out, "b")  see fread(back, 9)
    fputs(out, "c")  see ftell(out)
    fputs(out, "d")  system("cat out")`;
  t.equal(node([script(t, 'a.ring', source)], { cwd: t.testdirName }).stdout, '1ab3abcd');
});

t.test('and by others, while the program waits for input', async (t) => {
  const path = script(t, 'a.ring', 'fputs(fopen("log", "w"), "noted")  ? "ready"  give line');
  await startNode(t, [path], { cwd: t.testdirName }).until('stdout', 'ready');
  t.equal(readFileSync(join(t.testdirName, 'log'), 'utf8'), 'noted');
});

t.test('the output is out, while the program waits for a file', async (t) => {
  const path = script(t, 'a.ring', '? "ready"  while not fexists("answer") end  see "done"');
  const program = startNode(t, [path], { cwd: t.testdirName });
  await program.until('stdout', 'ready\n');
  writeFileSync(join(t.testdirName, 'answer'), '');
  t.equal((await program.ended).stdout, 'done');
});

t.test('a write that fails later is reported by the next flush or close', async (t) => {
  const source = `
    out = fopen("out", "w")  text = copy("x", 9000)
    ? fputs(out, text)  ? fexists("out")  ? fflush(out)  ? ferror(out)  ? fflush(out)
    fputs(out, text)  ? fclose(out)
    try write("out", text) catch ? "refused" done`;
  const path = script(t, 'a.ring', source);
  const { stdout } = nodeInShell('ulimit -f 1; "$@"', [path], { cwd: t.testdirName });
  t.equal(stdout, '1\n1\n-1\n1\n0\n-1\nrefused\n');
});

t.test('a stack overflow within a flush neither loses text nor repeats it', async (t) => {
  const source = `
    log = fopen("log", "a")  count = 0
    try deeper() catch see count - getfilesize("log") done
    func deeper()  fputs(log, "x")  count++  fflush(log)  deeper()`;
  t.equal(node([script(t, 'a.ring', source)], { cwd: t.testdirName }).stdout, '0');
});

t.test('every byte survives a long file, and a byte can be put back anywhere', async (t) => {
  const source = `
    write("copy", read("all"))
    file = fopen("all", "r")  fread(file, 8191)
    for n = 1 to 2  ungetc(file, fgetc(file))  see "" + ascii(fgetc(file)) + " "  next
    ungetc(file, "!")  see fgetc(file) + ftell(file)`;
  const all = Uint8Array.from({ length: 70_000 }, (_, index) => index + 2);
  const { stdout, files } = await run('a.ring', source, { files: { all } });
  t.equal(stdout, '1 2 !8193');
  t.ok(Buffer.from(all).equals(files.copy));
});

const PATHS = ['a', 'b', 'd', 'e', 'd/a', 'd/e', 'e/a', './a', 'd/../b', 'x/../a', 'a/x', ''];
const ODD_PATHS = ['a\\0b', 'n'.repeat(255), 'n'.repeat(256), `x/${'n'.repeat(256)}`];
const path = fc.constantFrom(...PATHS, ...ODD_PATHS).map((each) => `"${each}"`);
const handle = fc.constantFrom('$P1', '$P2');
const mode = fc.constantFrom('"<"', '">"', '">>"', '"+<"');

function step(write, ...parts) {
  return fc.tuple(...parts).map((values) => write(...values));
}

const STEP = fc.oneof(
  step((file, name, how) => `${file} = open ${name}, ${how}`, handle, path, mode),
  step((file, text) => `print ${file}, "${text}"`, handle, fc.constantFrom('', 'x', '12345')),
  step((file) => `$S0 = read ${file}, 99\nprint $S0`, handle),
  step((file, place) => `seek ${file}, ${place}, 0`, handle, fc.nat(9)),
  step((name) => `os.'mkdir'(${name}, 511)`, path),
  step((name) => `os.'rm'(${name})`, path),
  step((from, to) => `os.'rename'(${from}, ${to})`, path, path),
  step((name) => `$P0 = os.'readdir'(${name})\n$S0 = join ",", $P0\nprint $S0`, path),
);

/** After each step, the program prints what was thrown, and the last error of the system. */
function programOf(steps) {
  const guarded = steps.map(
    (code, n) => `push_eh failed${n}\n${code}\nclear_eh\ngoto next${n}
      failed${n}: .get_results ($P0, $S0)\nprint $S0
      next${n}: err $S0\nsay $S0`,
  );
  const start = '.local pmc os\nos = new .OS\n$P1 = open "a", "+<"\n$P2 = open "d/a", "+<"';
  return `.sub main\n${start}\n${guarded.join('\n')}\n.end`;
}

function textsIn(folder) {
  const paths = readdirSync(folder, { recursive: true });
  const files = paths.filter((each) => statSync(join(folder, each)).isFile());
  return textsOf(Object.fromEntries(files.map((each) => [each, readFileSync(join(folder, each))])));
}

// The causes of some failures differ from one system to another.
if (process.platform === 'linux') {
  const steps = fc.array(STEP, { maxLength: 40, size: 'max' });
  property(t, 'memory and a disk agree on random operations', 30, [steps], async (steps) => {
    const { code } = transpile(programOf(steps), { filename: 'a.pir' });
    const folder = t.testdir({ 'prog.mjs': code, disk: { a: 'A', d: { a: 'DA' } } });
    const cwd = join(folder, 'disk');
    const onDisk = node(['../prog.mjs'], { cwd });
    const inMemory = (await importCode(code)).default.run({ files: { a: 'A', 'd/a': 'DA' } });
    assert.deepEqual(
      [inMemory.exitCode, inMemory.stdout, textsOf(inMemory.files)],
      [0, onDisk.stdout, textsIn(cwd)],
    );
  });
}
