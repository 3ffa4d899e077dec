// Each pass is seen to apply where it should, and to keep the program's meaning where it must not.
import { transpile } from 'pentaglot';
import t from 'tap';
import { run } from '../../support/programs.js';

function compiled(source, target = 'js') {
  return transpile(source, { filename: 'prog.ring', runtime: 'import', target }).code;
}

async function printed(source) {
  return (await run('prog.ring', source)).stdout;
}

t.test('type inference', async (t) => {
  const chain = '? half(8)\nfunc half n return inner(n) / 2\nfunc inner m return m * m';
  t.match(compiled(chain), 'return m * m', 'a type follows calls');
  t.match(compiled(chain, 'ts'), 'function half(n: number): number');
  t.match(compiled('? f(1) ? f("2")\nfunc f n return n * 2'), 'toNumber(n) * 2');
  t.match(compiled('func unused n return n * 2'), 'toNumber(n) * 2', 'no call proves nothing');
  t.equal(await printed('x = 1 for i = 1 to 2 ? x + 1 x = "a" next'), '2\na1\n');
  t.equal(await printed('cEnd = nl ? len(1 + cEnd)'), '2\n', 'a number and a line break');
});

t.test('parameter demands', async (t) => {
  const signature = (body) => /function f\(.*\)/.exec(compiled(`f(1)\nfunc f x ${body}`, 'ts'))[0];
  t.equal(signature('return x - 1'), 'function f(x: number)');
  t.equal(signature('return x + x'), 'function f(x: Value)', '+ takes strings too');
  t.equal(signature('if isnumber(x) return x - 1 ok'), 'function f(x: Value)');
});

t.test('ownership', async (t) => {
  t.notMatch(compiled('a = made() ? a ? a\nfunc made() b = [1] b + 2 return b'), 'copyOf');
  t.equal(await printed('g = [1] a = held() a + 2 ? len(g)\nfunc held return g'), '1\n');
  const indirect =
    'g = [1] a = outer() a + 2 ? len(g)\nfunc outer return inner()\nfunc inner return g';
  t.equal(await printed(indirect), '1\n');
});

t.test('last uses', async (t) => {
  t.notMatch(compiled('all = [] for i = 1 to 3 row = [i] all + row next ? all'), 'copyOf');
  const reused = 'all = [] row = [] for i = 1 to 2 row + i all + row next ? len(all[1])';
  t.equal(await printed(reused), '1\n', 'the next pass reads it');
  const kept = 'all = [] for i = 1 to 2 if i = 1 row = [0] ok all + row all[i][1] = i next ? all';
  t.equal(await printed(kept), '1\n2\n\n', 'only one pass assigns it');
  t.equal(await printed('a = [1] b = [a, a] b[1] + 2 ? len(b[2])'), '1\n', 'twice in a statement');
});

t.test('a value is not copied onto itself', async (t) => {
  const places = ['a', 'a[1]', 'a[1][:key]', 'o.items'];
  for (const place of places) {
    const source = `a = [[]] o = new Box ${place} = ${place} + 1\nclass Box items = []`;
    t.notMatch(compiled(source), 'copyOf', place);
  }
  const throughCall = `rows = [[1]] grow(rows[1]) see rows
    func grow(first) rows = longer() first + 9
    func longer() rows + 2 return rows`;
  t.equal(await printed(throughCall), '1\n9\n2\n', 'the parameter is still the first row');
});

t.test('steady subjects', async (t) => {
  t.equal(compiled('n = 3 for i in 1:n ? i next').match(/range\(/g).length, 1);
  t.equal(await printed('n = 2 for i in 1:n see i n = 4 next'), '1234');
});

t.test('letter buffers', async (t) => {
  const source = `s = copy("a", 40)
    for i = 1 to 3 s[i] = "b" t = s s[40] = t[i] see left(t, 4) + len(s) next
    s += "!" s[41] = "?" ? right(s, 2)`;
  t.match(compiled(source), 'setHeldItem');
  t.equal(await printed(source), 'baaa40bbaa40bbba40b?\n');
  t.notMatch(compiled('a = list(3) for i = 1 to 3 a[i] = "x" next'), 'setHeldItem');
  t.match(compiled('s = "" for i = 1 to 3 s += "x" ? s[i] next'), 'appendHeld');
  t.notMatch(compiled('s = "" while 1 s += "x" for i = 1 to 3 ? s[i] next end'), 'appendHeld');
});

t.test('rebinding', async (t) => {
  t.equal(await printed('a = [1, 2] f(a) ? a + 1\nfunc f p p = len(p)'), '3\n');
  t.notMatch(compiled('a = 5 f(a)\nfunc f p p = 1'), 'takeReplacement');
});

t.test('library pruning', async (t) => {
  const code = compiled('load "stdlib.ring"\n? isprime(7) ? list(1)');
  t.match(code, /function isprime/i);
  t.notMatch(code, /function factorial|class |loadCompiler/i);
});

t.test('templates', async (t) => {
  t.notMatch(compiled('x = 1 print("#{x + 1}") print("" + x)'), 'loadCompiler');
  t.match(compiled('s = "#{1}" print(s)'), 'loadCompiler');
});

t.test('a predefined variable is a constant only where nothing can change it', async (t) => {
  t.equal(await printed('nl[1] = "x" see nl'), 'x');
  t.equal(await printed('for c in tab c = "y" next see tab'), 'y');
  t.match(await printed('null[1] = "z"'), /Error \(R2\)/);
  t.equal(await printed('old = stdout stdout = 5 fputs(old, "a") see stdout'), 'a5');
});

t.test("a call names a class only where JavaScript's would find another method", async (t) => {
  const parent = 'class A func m() return h() func h() return 1\n';
  const heir = 'class B from A func m() return super.m()';
  const override = ' func h() return 2\n';
  t.match(compiled(parent + heir), /this\.\$h\(\)[^]*super\.\$m\(\)/, 'nothing is overridden');
  t.match(compiled(`${parent}class B from A${override}`), 'this.$h()', 'there is no super');
  t.match(compiled(parent + heir + override), /A\.prototype\.\$h\.call\(this\)[^]*super\.\$m\(\)/);
  t.match(
    compiled(`${parent + heir + override}class C from A`),
    /\$m\(methods = this\)[^]*super\.\$m\(A\.prototype\)/,
    'a method that is inherited is told its class',
  );
});
