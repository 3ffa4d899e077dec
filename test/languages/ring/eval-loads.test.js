// Files that a program hands to `eval` while it runs.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { transpile } from 'pentaglot';
import t from 'tap';
import { command, node } from '../../support/processes.js';
import { run } from '../../support/programs.js';

const LIBRARY = 'see "lib "\nfunc greet see "hi"';

function outputIn(cwd, input, flags = []) {
  return command(['run', ...flags, '--lang', 'ring', '-'], { cwd, input }).stdout;
}

t.test('the same eval reads its file anew', async (t) => {
  for (const statement of ['load', 'load again']) {
    const source = `for n = 1 to 3 write("a.ring", "see " + n) eval('${statement} "a.ring"') next`;
    t.equal((await run('main.ring', source)).stdout, '123', statement);
  }

  const files = { 'a.ring': 'see 1', 'sub/a.ring': 'see 2' };
  const source = `code = 'load "a.ring"' eval(code) chdir("sub") eval(code)`;
  t.equal((await run('main.ring', source, { files })).stdout, '12', 'in another folder');
});

t.test('an eval does not load a file of the program again', async (t) => {
  const cwd = t.testdir({
    'lib.ring': LIBRARY,
    'top.ring': 'see "top "',
    'plugin.ring': 'load "lib.ring"',
    sub: {
      'one.ring': 'load "two.ring"',
      'two.ring': 'see "two "',
      'top.ring': 'see "other "',
      'plugin.ring': 'load "../lib.ring"',
    },
  });
  const outputs = [
    [`load "lib.ring" eval('load "lib.ring"') greet()`, 'lib hi'],
    [`load package "lib.ring" eval('load "lib.ring"') greet()`, 'lib hi'],
    [`load "lib.ring" eval('load "plugin.ring"') greet()`, 'lib hi'],
    [`load "lib.ring" eval('load "sub/plugin.ring"') greet()`, 'lib hi'],
    [`load "LIB.ring" eval('load "Lib.ring"') greet()`, 'lib hi'],
    [`load "${cwd}/lib.ring" eval('load "lib.ring"') greet()`, 'lib hi'],
    [`load "sub/one.ring" eval('load "sub/two.ring"')`, 'two '],
    [`load "top.ring" eval('load package "top.ring"')`, 'top '],
    [`load "top.ring" eval('load again "top.ring"')`, 'top top '],
    [`load "top.ring" chdir("sub") eval('load "top.ring"')`, 'top other '],
    [`eval('load "top.ring"') eval('load "top.ring"')`, 'top top '],
    [
      `load "stdlib.ring" eval('load "stdlib.ring" s = new Stack s.push(7) see isPrime(s.pop())')`,
      '1',
    ],
  ];
  for (const [source, output] of outputs) t.equal(outputIn(cwd, source), output, source);
});

t.test('it makes no difference where the program was compiled', async (t) => {
  const main = `load "lib/a.ring" eval('load "lib/b.ring"') greet()`;
  const root = t.testdir({
    app: { 'main.ring': main, lib: { 'a.ring': 'load "b.ring"', 'b.ring': LIBRARY } },
  });
  const cwd = join(root, 'app');
  const runCompiled = () => node(['../main.mjs'], { cwd }).stdout;

  command(['app/main.ring', '-o', 'main.mjs'], { cwd: root });
  t.equal(runCompiled(), 'lib hi', 'from the folder above');

  const { code } = transpile(main, { filename: join(cwd, 'main.ring') });
  fs.writeFileSync(join(root, 'main.mjs'), code);
  t.equal(runCompiled(), 'lib hi', 'by an absolute path');

  fs.rmSync(join(cwd, 'lib'), { recursive: true });
  t.equal(runCompiled(), 'lib hi', 'nor whether its sources are still there');
});

t.test(
  "an installed library counts as loaded, and its files hide none of the user's",
  async (t) => {
    const cwd = t.testdir({
      'util.ring': 'see "own"',
      installed: { 'pack.ring': 'load "util.ring"', 'util.ring': 'see "installed "' },
    });
    const source = `load "pack.ring" eval('load "pack.ring" load "util.ring"')`;
    t.equal(outputIn(cwd, source, ['-I', 'installed']), 'installed own');
  },
);

t.test('a main function from an eval runs after the top-level code', async (t) => {
  const source = `eval('load "app.ring"') see "top "`;
  const runWith = (text) => run('main.ring', source, { files: { 'app.ring': text } });
  t.equal((await runWith('see "app " func main see "main"')).stdout, 'app top main');
  t.match(await runWith('func main x'), { exitCode: 1, error: /R19/ });
});

t.test('the text of a file with a UTF-8 mark can be given to eval', async (t) => {
  const files = { 'a.ring': '\ufeffsee 1\r\nsee 2\r\n' };
  t.equal((await run('main.ring', 'eval(read("a.ring"))', { files })).stdout, '12');
});

t.test('an eval finds a file in another letter case', async (t) => {
  const source = String.raw`eval('load "LIB\É.ring"')`;
  t.equal((await run('main.ring', source, { files: { 'Lib/é.ring': 'see 1' } })).stdout, '1');
});

t.test('a fault in a file that an eval loads names that file', async (t) => {
  const outputOf = async (text) =>
    (await run('main.ring', `eval('load "é.ring"')`, { files: { 'é.ring': text } })).stdout;
  t.match(await outputOf('\n\nfunc f\nfunc f'), /^\né.ring Line \(4\) Error \(C22\)/);
  t.match(await outputOf('\nsee "open'), /^Error \(S1\) In file: é.ring \nIn Line \(2\)/);
});
