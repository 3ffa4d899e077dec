// Each optimisation applies where it is sound, and only there.
import t from 'tap';
import { run, sideBySide } from '../support/programs.js';

const compiled = (file, source) => sideBySide(file, source).split('-'.repeat(60))[1];

t.test('a counter is i++ only where it cannot wrap', async (t) => {
  t.match(
    compiled('a.cl', 'MAIN { LOCAL i; FOR i = 1 TO 9 DO OUTN i }'),
    'for (let i = 1; i <= 9; i++)',
  );
  const toTheEnd =
    'MAIN { LOCAL i; FOR i = 2147483647 TO 2147483647 DO { OUTN i; IF i < 0 THEN BREAK } }';
  t.equal((await run('a.cl', toTheEnd)).stdout, '2147483647-2147483648');
  const pushed =
    'MAIN { LOCAL i; FOR i = 0 TO 9 DO { OUTN i; IF i < 0 THEN BREAK; i = 2147483647 } }';
  t.equal((await run('a.cl', pushed)).stdout, '0-2147483648');
});

t.test('a declaration sinks only where no value is carried round', async (t) => {
  const source =
    'MAIN { LOCAL i, last, next; FOR i = 1 TO 3 DO { OUTN last; next = i; last = next } }';
  t.match(compiled('a.cl', source), /let last = 0;[^]*const next = i;/);
  t.equal((await run('a.cl', source)).stdout, '012');
});

t.test('a stack is variables only where its depth is known', async (t) => {
  t.notMatch(compiled('a.ruri', 'main { if (in) push 1; else push 2; out pop; }'), 'push(');
  const varies = "main { word n; for (n = 0; n < 3; n = n + 1) push 'a' + n; out pop; out pop; }";
  t.match(compiled('a.ruri', varies), 'push(');
  t.equal((await run('a.ruri', varies)).stdout, 'cb');
});

t.test('only recursion that branches gets a relay', async (t) => {
  const source =
    'chain(n) return n -> chain(n - 1) : 0; tree(n) return n -> tree(n - 1) + tree(n - 1) : 1; do end';
  t.same(compiled('a.t', source).match(/const \w+\$/g), ['const tree$']);
});

t.test('a relay answers only a base case that changes nothing', async (t) => {
  const tree = (test) => `FUNCTION shown(n) { OUTN n; RETURN n }
    FUNCTION tree(n) { IF ${test} = 0 THEN RETURN 7; RETURN tree(n - 1) + tree(n - 1) }
    MAIN { OUTN tree(2) }`;
  t.match(compiled('a.cl', tree('n')), 'tree$ = n => n === 0 ? 7 : tree(n)');
  t.equal((await run('a.cl', tree('n'))).stdout, '28');
  t.equal((await run('a.cl', tree('shown(n)'))).stdout, '210010028');
});

t.test('a call of a value tries a few likely functions by name', async (t) => {
  const source = `FUNCTION twice(n) { RETURN 2 * n }
    FUNCTION sum(a, b) { RETURN a + b }
    FUNCTION apply(callee, word0) { RETURN callee(word0) }
    MAIN { OUTN apply(twice, 3); OUTN apply(sum, 4); apply(5, 6) }`;
  t.match(compiled('a.cl', source), /=== twice_at\) return twice\(word0\);\s+return functions.at/);
  t.match(await run('a.cl', source), { stdout: /^64$/, stderr: /call of 5, which is not a func/ });
});

t.test('a call that could reach many functions goes through the table', async (t) => {
  const names = Array.from({ length: 9 }, (_, index) => `f${index}`);
  const source = `${names.map((name, index) => `FUNCTION ${name}() { OUTN ${index} }`).join('\n')}
    MAIN { LOCAL f; ${names.map((name) => `f = ${name}; f()`).join(';')} }`;
  t.notMatch(compiled('a.cl', source), '_at) return');
  t.equal((await run('a.cl', source)).stdout, '012345678');
});

t.test('a constant field across two words needs no runtime', async (t) => {
  const source = `CONST wide = BITS 24 TO 39
    MAIN { LOCAL v[2]; v->wide = 0x1234; OUTN v[0]; OUTCH 32; OUTN v[1]; OUTCH 32; OUTN v->wide }`;
  t.notMatch(compiled('a.cl', source), /fieldFrom|setField/);
  t.equal((await run('a.cl', source)).stdout, `${0x12} ${0x34000000} ${0x1234}`);
});

t.test("main's loops hold the memory in locals", async (t) => {
  const source = 'MAIN { LOCAL mem, load[3]; FOR mem = 0 TO 2 DO load[mem] = mem; OUTN load[2] }';
  t.match(compiled('a.cl', source), /function main[^]*\} = memory;/);
  t.equal((await run('a.cl', source)).stdout, '2');
});

t.test('a program has only the runtime that it uses', async (t) => {
  t.notMatch(compiled('a.ruri', 'main { out 65; }'), 'memory');
});
