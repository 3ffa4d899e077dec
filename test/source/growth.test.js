// Sources that would grow out of all proportion: each is refused, or stays in bounds.
import { transpile } from 'pentaglot';
import t from 'tap';
import { joinedPrograms } from '../../bench/joined.js';
import { inMain, LEAN, repeat } from '../support/large-sources.js';
import { withLowerLimit } from '../support/lower-limits.js';
import { errorsOf, load, run } from '../support/programs.js';

t.test('files that each load the next twice', async (t) => {
  const loads = [
    ['ring', (name) => `load again "${name}.ring"\n`],
    ['ring', (name) => `loadsyntax "${name}.ring"\n`],
    ['pir', (name) => `.include "${name}.pir"\n`],
  ];
  for (const [extension, load] of loads) {
    const readFile = (path) => (parseInt(path) < 40 ? load(parseInt(path) + 1).repeat(2) : '');
    t.match(errorsOf(`a.${extension}`, load(1), { readFile })[0], /expand to .* limit of 32 MB/);
  }
  t.match(errorsOf('a.pir', '.include "pmctypes.pasm"\n'.repeat(20_000))[0], /limit of 32 MB/);
});

t.test('a file is sought once, however often it is named', async (t) => {
  const sought = [];
  const readFile = (path) => (sought.push(path), path === 'lib/b.ring' ? '' : undefined);
  t.same(errorsOf('a.ring', 'load "b.ring"\n'.repeat(9), { readFile, includePaths: ['lib'] }), []);
  t.same(sought, ['b.ring', 'lib/b.ring']);
});

t.test('inheritance', async (t) => {
  const heirs = (count) => Array.from({ length: count }, (_, n) => `class c${n + 1} from c${n}\n`);
  const program = (classes) =>
    `see new c${classes.length} { }.a\nclass c0 a = 7\n${classes.join('')}`;
  t.equal((await run('a.ring', program(heirs(200)))).stdout, '7');
  for (const classes of [heirs(201), heirs(3000), heirs(3000).reverse()]) {
    t.match(errorsOf('a.ring', program(classes))[0], /inherit deeper than the limit of 200/);
  }
});

t.test('a method with many calls, which many heirs override', async (t) => {
  const parent = `class p func h() return 1 func m()\n${'h()\n'.repeat(8000)}`;
  const heirs = repeat(8000, (n) => `class c${n} from p func m()\n`);
  const caller = 'class s from p func m() super.m() func h() return 2\n';
  t.same(errorsOf('a.ring', parent + heirs + caller), []);
});

t.test('subs within subs', async (t) => {
  const nest = (depth) =>
    `.sub s0\n.end\n${repeat(depth, (n) => `.sub s${n + 1} :outer(s${n})\n.end\n`)}`;
  t.same(errorsOf('a.pir', nest(200)), []);
  t.match(errorsOf('a.pir', nest(201))[0], /^403:11 .*:outer deeper than the limit of 200/);
});

t.test('code that the output repeats', async (t) => {
  const entries = `${repeat(3000, (n) => `.pcc_sub e${n}:\nprint ${n}\n`)}end\n`;
  t.match(errorsOf('a.pasm', entries)[0], /limit of 1000000 constructs/);
  const saves = inMain(repeat(3000, (n) => `$I${n} = 1\nsaveall\n`));
  t.match(errorsOf('a.pir', saves)[0], /limit of 1000000 constructs/);
  const values = `set_returns "(0${', 0'.repeat(2999)})"${', I0'.repeat(3000)}\n`;
  const returns = repeat(3000, (n) => `ne I0, ${n}, not${n}\nreturncc\nnot${n}:\n`);
  t.match(errorsOf('a.pasm', `${values}${returns}end\n`)[0], /limit of 1000000 constructs/);
});

t.test('many computed jumps share one dispatch', async (t) => {
  const steps = repeat(1000, (n) => `set_addr $I0, to${n}\njump $I0\ninc $I1\nto${n}:\ninc $I1\n`);
  const source = inMain(`${steps}print $I1\n`);
  t.equal((await run('a.pir', source)).stdout, '1000');
  t.ok(transpile(source, { filename: 'a.pir', ...LEAN }).code.length < 1 << 20);
});

t.test('tail calls that would each reset very many registers', async (t) => {
  const reads = repeat(300, (n) => `inc $I${n}\nsum += $I${n}\n`);
  const calls = repeat(300, (n) => `if n != ${n + 1} goto no${n}\n.return f(${n}, sum)\nno${n}:\n`);
  const sub = `.sub f\n.param int n\n.param int sum\n${reads}${calls}.return (sum)\n.end\n`;
  const source = inMain('$I0 = f(3, 0)\nprint $I0\n') + sub;
  t.equal((await run('a.pir', source)).stdout, '1200');
  t.ok(transpile(source, { filename: 'a.pir', ...LEAN }).code.length < 1 << 19);
});

t.test('many errors, far down a file', async (t) => {
  const source = `MAIN {${'\n'.repeat(8_000_000)}${'x = 1;\n'.repeat(100)}}`;
  const { diagnostics } = t.throws(() => transpile(source, { filename: 'a.cl' }));
  t.equal(diagnostics.length, 100);
  t.match(diagnostics[99].frame, /^ +8000098 \| x = 1;\n.*\n> 8000100 \| x = 1;\n +\| \^/);
});

t.test('many locals that clash with many globals', async (t) => {
  const globals = `GLOBAL a${repeat(20_000, (n) => `, a_${n + 2}`)};\n`;
  const functions = repeat(20_000, (n) => `FUNCTION f${n}(a) RETURN a + ${n}\n`);
  const source = `${globals}${functions}MAIN { OUTN f7(1) }`;
  t.match(transpile(source, { filename: 'a.cl', ...LEAN }).code, 'function f7(a_20002)');
  t.equal((await run('a.cl', source)).stdout, '8');
});

t.test('a few constructs that each become many operations', async (t) => {
  const hooks = 'func getA return 1\nfunc braceError\nfunc braceExprEval x\n';
  const source = (count) => `? 1\nnew c {${' a'.repeat(count)} }\nclass c a\n${hooks}`;
  t.match(errorsOf('a.ring', source(700_000))[0], /^2:\d+ .*limit of 6000000 operations/);
  t.same(errorsOf('a.ring', source(1)), [], 'the next program starts afresh');
});

t.test('1 MB of ordinary Ring needs at most a sixteenth of the operations', async (t) => {
  const errorsOf = withLowerLimit(t, 'outputOperations', 16);
  t.same(errorsOf('a.ring', Buffer.from(joinedPrograms('ring', 1 << 20), 'latin1')), []);
});

t.test('the size of the output', async (t) => {
  const constant = inMain(`.const string s = "${'x'.repeat(1 << 20)}"\n${'print s\n'.repeat(200)}`);
  t.match(errorsOf('a.pir', constant)[0], /grows past the limit of 100 MB/);
  const deep = `do ${'while (1) do '.repeat(250)}${'halt;'.repeat(250_000)}${' end'.repeat(251)}`;
  t.match(errorsOf('a.t', deep)[0], /grows past the limit of 100 MB/, 'by its indentation');
});

t.test('places on a very long line', async (t) => {
  const source = `MAIN { /* ${'é€😀'.repeat(200_000)} */ ${'x=1;'.repeat(200)} }`;
  const errors = errorsOf('a.cl', source);
  t.match([errors[0], errors[99]], [/^1:600015 undeclared/, /^1:600411 undeclared/]);
});

t.test('very long tokens', async (t) => {
  const digits = '9'.repeat(1 << 20);
  t.equal((await run('a.t', `do if (${digits} = %1) halt 3; end`)).exitCode, 3);
  t.equal((await run('a.t', `do if (0x${digits}00000005 = 5) halt 3; end`)).exitCode, 3);
  t.match(errorsOf('a.pir', inMain(`print ${digits}\n`))[0], /does not fit in 64 bits/);
  t.equal((await run('a.pir', inMain(`print ${'0'.repeat(1000)}7\n`))).stdout, '7');
  t.match(errorsOf('a.pir', inMain(`${'"a\\'.repeat(300_000)}\n`))[0], /^2:1 .*no closing quote/);
  const name = 'x'.repeat(1 << 20);
  t.match(
    errorsOf('a.cl', `GLOBAL ${name}a MAIN { ${name}b = 1 }`)[0],
    /undeclared name 'x+\.{3}'$/,
  );
});

t.test('very many exports of one name', async (t) => {
  const source = repeat(6, (n) => `.namespace ["n${n}"]\n.sub f\n.return (${n})\n.end\n`);
  const { f, f_, f__, f___, f_4, f_5 } = await load('a.pir', source);
  t.same([f(), f_(), f__(), f___(), f_4(), f_5()], [0, 1, 2, 3, 4, 5]);
});
