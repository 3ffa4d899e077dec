import t from 'tap';
import { repeat } from '../support/large-sources.js';
import { errorsOf, run } from '../support/programs.js';
import { SAMPLES } from '../support/samples.js';

for (const { name, file, comment, prints, sum, chain, nested } of SAMPLES) {
  t.test(name, async (t) => {
    const output = async (source) => (await run(file, source)).stdout;
    const remarks = comment('x'.repeat(1020)).repeat(16 * 1024);
    t.equal(await output(remarks + prints('k')), 'k', '16 MB of source');
    t.match(errorsOf(file, Buffer.alloc(21 << 20, ' '))[0], /larger than the limit of 20 MB/);
    t.equal(await output(chain(5000)), 'k', 'a long chain of tests');
    if (!nested) return;
    t.equal(await output(sum(20_000)), 'k', 'a long sum');
    t.equal(await output(nested(200)), 'k', '200 levels of statements, then 200 of expressions');
    t.match(errorsOf(file, nested(50_000))[0], /nests too deeply.*200 levels/);
    t.equal(errorsOf(file, nested(200).replace('+ (', '+ ] (')).length, 1, 'an error deep down');
  });
}

t.test('too much code', async (t) => {
  const source = `MAIN { OUTN ${'1+'.repeat(2_500_000)}1 }`;
  t.match(errorsOf('a.cl', source)[0], /limit of 5000000 constructs/);
  const ofDoubtfulDialect = `var packed; do packed := ${'1+'.repeat(10_000_000)}1; end`;
  t.match(errorsOf('a.t', ofDoubtfulDialect)[0], /limit of 5000000 constructs/);
});

t.test('too many definitions', async (t) => {
  const sources = [
    ['a.ring', (n) => `func f${n}\n`],
    ['a.ring', (n) => `class c${n}\n`],
    ['a.ring', () => 'f = func {}\n'],
    ['a.t', (n) => `f${n}();\n`],
    ['a.cl', (n) => `FUNCTION f${n}() {}\n`],
    ['a.ruri', (n) => `${n === 0 ? 'main {}' : ''} method f${n}() {}\n`],
    ['a.jas', (n) => `${n === 0 ? '.main\n.end-main\n' : ''}.method f${n}\n.end-method\n`],
    ['a.pir', (n) => `.sub f${n}\n.end\n`],
    ['a.pasm', (n) => `.pcc_sub f${n}:\n`],
  ];
  for (const [file, line] of sources) {
    t.match(errorsOf(file, repeat(100_001, line))[0], /limit of 100000 functions/, file);
  }
});

t.test('too many names', async (t) => {
  const many = (text) => repeat(500_001, text);
  const fifty = repeat(50, (n) => ` a${n},`).slice(0, -1);
  const sources = [
    ['a.ring', many((n) => `v${n} `)],
    ['a.ring', repeat(10_001, (n) => `func f${n}${fifty}\n`)],
    ['a.ring', repeat(10_001, (n) => `class c${n}\n${fifty}\n`)],
    ['a.t', many((n) => `var v${n};`)],
    ['a.t', `var s; f() s := [${many(() => '"",')}0]; do end`],
    ['a.pir', `.sub main\n${many((n) => `f${n}()\n`)}.end\n`],
    ['a.cl', many((n) => `GLOBAL v${n};`)],
    ['a.ruri', `main {${many((n) => `word v${n};`)}}`],
    ['a.jas', `.main\n.var\n${many((n) => `v${n}\n`)}`],
  ];
  for (const [file, source] of sources) {
    t.match(errorsOf(file, source)[0], /^(?!1:1 ).*limit of 500000 names/, file);
  }
});

t.test('a syntax error, which takes a second parse, counts nothing twice', async (t) => {
  t.match(errorsOf('a.t', `${repeat(60_000, (n) => `f${n}();\n`)})`)[0], /^60001:1 expected/);
});

t.test('too many arguments', async (t) => {
  const call = (count) =>
    `.sub main\n  f(${Array(count).fill(1)})\n.end\n.sub f\n.param pmc all :slurpy\n$I0 = all\nprint $I0\n.end\n`;
  t.equal((await run('a.pir', call(9_000))).stdout, '9000');
  t.match(errorsOf('a.pir', call(11_000))[0], /^2:3 .*limit of 10000 arguments/);
  const names = Array.from({ length: 11_000 }, (_, index) => `a${index}`);
  t.match(errorsOf('a.cl', `MAIN {}\nFUNCTION f(${names}) {}`)[0], /^2:.*limit of 10000 arguments/);
});

t.test('a table with very many dynamic members', async (t) => {
  const table = `[(${Array(50_000).fill('x')})]`;
  const source = `do var v, x; x := 7; v := ${table}; if (v[49999] = 7) halt 7; end`;
  t.equal((await run('a.t', source)).exitCode, 7);
});

t.test('a long run of appends is no nesting', async (t) => {
  t.equal((await run('a.ring', `a = [] a ${'+ 1 '.repeat(20_000)} see len(a)`)).stdout, '20000');
});

t.test('a deep operand stack keeps its words', async (t) => {
  const source = `main { push 'k'; ${'push 0;'.repeat(500)} ${'pop;'.repeat(500)} out pop; }`;
  t.equal((await run('a.ruri', source)).stdout, 'k');
});

const INCLUDES = {
  'a.ring': (name) => `load again "${name}.ring"\n`,
  'a.pir': (name) => `.include "${name}.pir"\n`,
};

for (const [file, include] of Object.entries(INCLUDES)) {
  t.test(`${file}: files within files`, async (t) => {
    const cycle = { readFile: (path) => include(path.startsWith('b') ? 'c' : 'b') };
    t.match(errorsOf(file, include('b'), cycle)[0], /in a cycle: b\.\w+ -> c\.\w+ -> b\./);
    const chainOf = (length) => ({
      readFile: (path) => (parseInt(path) < length ? include(parseInt(path) + 1) : ''),
    });
    t.same(errorsOf(file, include(1), chainOf(200)), []);
    t.match(errorsOf(file, include(1), chainOf(Infinity))[0], /deeper than the limit of 200/);
  });
}

t.test('static memory', async (t) => {
  t.match(
    errorsOf('a.t', 'var a,\n v[200000000]; do end')[0],
    /^2:2 .*static memory exceeds the limit/,
  );
  t.match(
    errorsOf('a.cl', 'GLOBAL v[20000000] MAIN {}')[0],
    /^1:8 .*static memory exceeds the limit/,
  );
});

t.test('errors stop at a hundred', async (t) => {
  t.equal(errorsOf('a.cl', `MAIN { ${'x = 1;\n'.repeat(500)} }`).length, 100);
});

t.test('rows that are no nesting', async (t) => {
  const tests = `? f(1) f(new c) func f a return a${' and a'.repeat(5000)}\nclass c func operator o, x return 0`;
  t.equal((await run('a.ring', tests)).stdout, '1\n', 'where an operator may be overloaded');
  const names = (letter) => repeat(2000, (n) => `, ${letter}${n}`).slice(1);
  const lists = repeat(2000, (n) => `a${n} = []\n`);
  const changes = repeat(2000, (n) => `p${n} = ${n}\n`);
  const rebinding = `${lists}f(${names('a')}) ? a1999\nfunc f${names('p')}\n${changes}`;
  t.equal((await run('a.ring', rebinding)).stdout, '1999\n', 'parameters that each change type');
});

t.test('a refusal after the parse points at the statement', async (t) => {
  const chains = {
    'a.t': `do var x;\nx := 1;\nx := x${'[1]'.repeat(30_000)};\nx := 2;\nend`,
    'a.cl': `MAIN { LOCAL x;\nx = 1;\nx = x${'[1]'.repeat(30_000)};\nx = 2 }`,
    'a.ring': `o = new c\n? 1\n? o${'.f()'.repeat(30_000)}\n? 2\nclass c func f return self`,
  };
  for (const [file, source] of Object.entries(chains)) {
    t.match(errorsOf(file, source)[0], /^3:\d+ .*nests too deeply/, file);
  }
});
