// Paths as the system reads them: through links, and past folders that are closed to the user.
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { transpile } from 'pentaglot';
import t from 'tap';
import { COMMAND, command, nodeInShell } from '../support/processes.js';
import { errorsOf, importCode } from '../support/programs.js';

if (process.platform === 'win32') t.plan(0, 'Windows has other links and permissions');

const t3xModule = (text) => `module util; public hi() t3x.write(1, "${text}", 5); end`;
const utilities = (text) => ({
  'util.ring': `see "${text}"`,
  'util.pir': `print "${text}"`,
  'util.t': t3xModule(text),
  library: { 'util.t': t3xModule(text) },
});

/** `app/lib` stands for `shared/lib`, so `app/lib/..` is `shared`. */
function withLinkedFolder(t) {
  return t.testdir({
    app: {
      ...utilities('wrong'),
      lib: t.fixture('symlink', '../shared/lib'),
      loop: t.fixture('symlink', 'loop'),
    },
    shared: {
      ...utilities('right'),
      lib: { 'up.ring': 'load "../util.ring"', 'up.pir': '.include "../util.pir"' },
    },
  });
}

t.test('.. in a loaded path leaves the folder that a link stands for', async (t) => {
  const root = withLinkedFolder(t);
  const cwd = join(root, 'app');
  const programs = [
    ['ring', 'load "lib/up.ring"'],
    ['ring', 'load "lib/../util.ring"'],
    ['ring', String.raw`load "lib\..\UTIL.ring"`],
    ['ring', 'load "lib/../lib/../util.ring" load "../shared/util.ring"'],
    ['ring', `load "${cwd}/lib/up.ring"`],
    ['ring', `load "/../${cwd}/lib/up.ring" load "${cwd}/lib/up.ring"`],
    ['ring', `eval('load "lib/up.ring"')`],
    ['pir', '.sub main\n.include "lib/up.pir"\n.end'],
  ];
  for (const [language, input] of programs) {
    const result = command(['run', '--lang', language, '-'], { cwd, input });
    t.same(result, { status: 0, stdout: 'right', stderr: '' }, input);
  }

  const filename = `${cwd}/lib/../main.t`;
  const useUtil = 'use t3x; use util; do util.hi(); end';
  for (const path of ['util.t', 'library/util.t']) {
    const { code, files } = transpile(useUtil, { filename });
    t.equal((await importCode(code)).default.run().stdout, 'right', path);
    t.equal(files[1], fs.realpathSync(join(root, 'shared', path)));
    fs.rmSync(files[1]);
  }
});

t.test('a main file behind a link is not taken for its namesake', async (t) => {
  const cwd = join(withLinkedFolder(t), 'app');
  fs.writeFileSync(join(cwd, '../shared/main.ring'), 'load "main.ring" see " and main"');
  fs.writeFileSync(join(cwd, 'main.ring'), 'see "namesake"');
  t.equal(command(['run', 'lib/../main.ring'], { cwd }).stdout, 'namesake and main');
});

t.test('-I through a link', async (t) => {
  const cwd = withLinkedFolder(t);
  const input = 'load "/../util.ring"';
  t.equal(command(['run', '-I', 'app/lib', '--lang', 'ring', '-'], { cwd, input }).stdout, 'right');
});

t.test('a link that leads nowhere is no file', async (t) => {
  const filename = join(withLinkedFolder(t), 'app/main.ring');
  for (const path of ['loop', 'loop/a.ring', 'loop/../a.ring']) {
    t.same(errorsOf(filename, `load "${path}"`), [`1:1 cannot find the file '${path}' (E9)`]);
  }
});

t.test('-o writes where the system would, and never over an input', async (t) => {
  const cwd = join(withLinkedFolder(t), 'app');
  const read = (path) => fs.readFileSync(join(cwd, path), 'utf8');
  const compile = (...args) => command(['util.ring', ...args], { cwd });

  t.match(compile('-o', 'new/../util.ring'), { status: 1, stderr: /it is an input/ });
  t.notOk(fs.existsSync(join(cwd, 'new')), 'a refusal makes no folder');
  t.match(compile('-o', 'lib/../../app/util.ring'), { status: 1, stderr: /it is an input/ });
  for (const state of ['there', 'not there']) {
    t.equal(compile('-o', 'lib/../util.ring').status, 0, `the other file is ${state}`);
    t.match(read('../shared/util.ring'), /^\/\/ Compiled from util.ring/);
    fs.rmSync(join(cwd, '../shared/util.ring'));
  }
  t.equal(read('util.ring'), 'see "wrong"', 'the source is as it was');

  compile('--out-dir', 'lib/../out');
  t.same(fs.readdirSync(join(cwd, '../shared/out')), ['util.js']);

  fs.symlinkSync('../made.js', join(cwd, 'lib/dangling.js'));
  compile('-o', 'lib/dangling.js');
  t.match(read('../shared/made.js'), /^\/\/ Compiled from util.ring/);
  t.equal(fs.readlinkSync(join(cwd, 'lib/dangling.js')), '../made.js', 'the link stays');
  fs.symlinkSync('missing/../round.js', join(cwd, 'round.js'));
  t.match(compile('-o', 'round.js'), { status: 1, stderr: /cannot write round.js: no such file/ });
  t.match(compile('-o', 'loop'), { status: 1, stderr: /cannot write loop: too many symbolic/ });
});

t.test('a source map leads to its source from the real place of the output', async (t) => {
  const root = fs.realpathSync(withLinkedFolder(t));
  const cwd = join(root, 'app');
  const compilations = [
    ['util.ring', 'lib/a.js', 'shared/lib', 'app/util.ring'],
    ['util.ring', 'lib/new/a.js', 'shared/lib/new', 'app/util.ring'],
    ['lib/../util.ring', 'a.js', 'app', 'shared/util.ring'],
  ];
  for (const [input, output, folder, source] of compilations) {
    command([input, '--source-map', '-o', output], { cwd });
    const { sources } = JSON.parse(fs.readFileSync(join(root, folder, 'a.js.map'), 'utf8'));
    t.equal(join(root, folder, sources[0]), join(root, source), `${input} to ${output}`);
  }
});

t.test('a source that is a pipe can have a map', async (t) => {
  const cwd = t.testdir();
  const args = [COMMAND, '/dev/stdin', '--lang', 'ring', '--source-map', '-o', 'a.js'];
  t.match(nodeInShell('echo "see 1" | "$@"', args, { cwd }), { status: 0 });
  t.same(JSON.parse(fs.readFileSync(join(cwd, 'a.js.map'), 'utf8')).sourcesContent, ['see 1\n']);
});

t.test("the files of Ring's library are not taken for files on the disk", async (t) => {
  const source = 'load "stdlib.ring"\n';
  t.same(transpile(source, { filename: 'a.ring' }).files, ['a.ring']);
  const error = t.throws(() => transpile(`${source}? (`, { filename: 'a.ring' }));
  t.same(error.files, ['a.ring']);

  const cwd = t.testdir({ 'a.ring': source, 'a.js': 'old', stdlib: 'a file, not a folder' });
  t.same(command(['a.ring', '-o', 'a.js'], { cwd }), { status: 0, stdout: '', stderr: '' });
});

/** Nothing is closed to root. */
function asOrdinaryUser(work) {
  if (process.geteuid() !== 0) return work();
  process.seteuid(65534);
  try {
    return work();
  } finally {
    process.seteuid(0);
  }
}

t.test('folders and files that are closed to the user', async (t) => {
  const root = fs.mkdtempSync(join(tmpdir(), 'pentaglot-'));
  const folder = join(root, 'folder');
  fs.mkdirSync(folder);
  fs.writeFileSync(join(root, 'secret.ring'), '', { mode: 0 });
  fs.chmodSync(root, 0o755);
  t.teardown(() => {
    fs.chmodSync(folder, 0o700);
    fs.rmSync(root, { recursive: true });
  });
  const errorsIn = (place, source) =>
    asOrdinaryUser(() => errorsOf(join(place, 'main.ring'), source));

  for (const [state, mode] of Object.entries({ listed: 0o111, entered: 0 })) {
    fs.chmodSync(folder, mode);
    t.same(errorsIn(folder, 'load "stdlib.ring"'), [], `a folder that cannot be ${state}`);
  }
  t.same(errorsIn(root, 'load "secret.ring"'), [
    `1:1 cannot read ${join(root, 'secret.ring')}: permission denied`,
  ]);
});

t.test('a current folder that has been deleted', async (t) => {
  const root = t.testdir({ ...utilities('right'), gone: {}, 'main.ring': 'load "util.ring"' });
  const args = [COMMAND, 'run', join(root, 'main.ring')];
  const result = await nodeInShell('cd gone && rmdir ../gone && "$@"', args, { cwd: root });
  t.match(result, { stdout: 'right', status: 0 });
});
