// Past some limits, the compiler goes on with less. What a program does stays the same.
import { transpile } from 'pentaglot';
import t from 'tap';
import { inMain, LEAN, repeat } from '../support/large-sources.js';
import { run } from '../support/programs.js';

t.test('a sub too long to optimize', async (t) => {
  const source = inMain(`$I0 = 9223372036854775807\n${'inc $I0\n'.repeat(50_001)}print $I0\n`);
  t.equal((await run('a.pir', source)).stdout, '-9223372036854725808');
});

t.test('in a program too long to optimize, subs that loop come first', async (t) => {
  const straight = (n) => `.sub s${n}\n$I0 = ${n}\n${'inc $I0\n'.repeat(39_990)}print $I0\n.end\n`;
  const looping = `.sub count\nagain: inc $I1\nif $I1 < 7 goto again\n${'noop\n'.repeat(50)}print $I1\n.end\n`;
  const source = inMain('s0()\ns5()\ncount()\n') + repeat(6, straight) + looping;
  const { code } = transpile(source, { filename: 'a.pir', ...LEAN });
  t.match(code, '$I1++');
  t.match(code, /function s0\(\) \{\n.*\n *\$I0\+\+/);
  t.notMatch(code, /function s5\(\) \{\n.*\n *\$I0\+\+/);
  t.equal((await run('a.pir', source)).stdout, '39990' + '39995' + '7');
});

t.test('past their limit, templates are filled in while the program runs', async (t) => {
  const source = (count) => `x = 1\n${'print("#{x}#{x + 1}")\n'.repeat(count)}`;
  const carriesCompiler = (count) =>
    transpile(source(count), { filename: 'a.ring', ...LEAN }).code.includes('loadCompiler');
  t.same([carriesCompiler(10_000), carriesCompiler(10_001)], [false, true]);
  t.equal((await run('a.ring', source(10_001))).stdout, '12'.repeat(10_001));
});

t.test('code past a million mappings stays out of the source map', async (t) => {
  const source = `main {\n${'halt;\n'.repeat(1_100_000)}}\n`;
  const { map } = transpile(source, { filename: 'a.ruri', dts: false });
  const mapped = map.mappings.split(';').filter(Boolean).length;
  t.ok(mapped > 990_000 && mapped < 1_010_000, `${mapped} lines are mapped`);
});

t.test('comments past half a million lines stay out of the output', async (t) => {
  const source = `# first\n? 1\n/*${'\n-'.repeat(500_000)}*/\n? 2\n`;
  const { code } = transpile(source, { filename: 'a.ring', ...LEAN });
  t.match(code, '// first');
  t.notMatch(code, '// -');
  t.equal((await run('a.ring', source)).stdout, '1\n2\n');
});

t.test('warnings stop at a hundred', async (t) => {
  const { warnings } = transpile('changeringkeyword a b\n'.repeat(500), { filename: 'a.ring' });
  t.equal(warnings.length, 101);
  t.match(warnings[100], { line: 101, message: /the rest are not shown/ });
});

t.test('classes with too many members to spell out', async (t) => {
  const source = `class base\n${repeat(500, (n) => `a${n}\n`)}${repeat(500, (n) => `class c${n} from base\n`)}`;
  t.match(transpile(source, { filename: 'a.ring' }).declarations, 'c499: HostClass<HostObject>');
});

t.test('TypeScript too large for the checker', async (t) => {
  const large = `? "${'x'.repeat(1 << 20)}"`;
  const long = `func f x\n${repeat(9000, (n) => `v${n} = x\n`)}${repeat(9000, (n) => `? v${n}\n`)}`;
  for (const source of [large, long]) {
    const { warnings } = transpile(source, { filename: 'a.ring', target: 'ts' });
    t.match(warnings, [{ message: /may lack casts/ }]);
  }
});

t.test('TypeScript that the checker cannot finish', async (t) => {
  const typed = (filename, source) => transpile(source, { filename, target: 'ts' });
  const heirs = repeat(2000, (n) => `class c${n} from base\n`);
  const slow = `class base\n${repeat(2000, (n) => `func f${n}\n`)}${heirs}`;
  const deep = `o = new c o${'.f()'.repeat(500)} class c func f return self`;
  for (const source of [slow, deep]) {
    const { code, warnings } = typed('a.ring', source);
    t.ok(code.length < 1 << 20);
    t.match(warnings, [{ message: /may lack casts/ }]);
  }
  const { code, warnings } = typed('a.t', 'f(x) if (x = 1) if (x = 2) halt 1; do end');
  t.same(warnings, [], 'the next program is checked');
  t.match(code, '(x as unknown) === 2');
});
