import t from 'tap';
import { errorsOf, load, run } from '../../support/programs.js';

const status = async (source, options) =>
  (await load('a.t', source, options)).default.run().exitCode;

t.test("a program's tokens choose its dialect", async (t) => {
  // Only T3X9's mod is signed, so the status tells that dialect from the others.
  const main = 'do if (%7 mod 4 = 1) halt 1; halt 9; end';
  t.equal(await status(main), 9);
  t.equal(await status(main, { dialect: '9r4' }), 1);
  for (const sign of [
    'object t[t3x];',
    'const A = 0x1F;',
    'f() t.close(3);',
    'f() return packed [1];',
    'use t3x;',
  ]) {
    t.equal(await status(`${sign} ${main}`), 1, sign);
  }
  for (const noSign of [
    '! use io;\n',
    'f() return "0x1F";',
    'var packed[2], use, call; f() packed[0] := use mod call;',
    't.open(x) return x;',
  ]) {
    t.equal(await status(`${noSign} ${main}`), 9, noSign);
  }
});

t.test('a comma may follow the last parameter', async (t) => {
  const source = 'f(a, b,) if (a < b) halt 7; do f(1, 2); end';
  for (const dialect of ['9', '9r4', '0']) t.equal(await status(source, { dialect }), 7);
  t.same(errorsOf('a.t', 'f(,); do end'), ["1:3 expected a name or ')', but found ','"]);
});

t.test('memcopy takes its source first only in T3X9', async (t) => {
  const source = 'do var a, b; a := "a"; b := "b"; t.memcopy(a, b, 1); t.write(1, a, 1); end';
  t.equal((await run('a.t', source)).stdout, 'a');
  t.equal((await run('a.t', `object t[t3x]; ${source}`)).stdout, 'b');
});

t.test("T3X/0's modules, indirect calls and tables", async (t) => {
  const module = await load(
    'a.t',
    `use t3x: t;
    module counter;
      var Count;
      decl step(1);
      public const START = 64;
      public next() return step(1);
      step(by) do Count := Count + by; return Count; end
      do Count := START; end
    end
    var Count;
    do var table, f, b::2;
      table := [@counter.next, @Count, packed ["ok", 10]];
      f := table[0];
      table[1][0] := call f();
      b::0 := Count;
      t.write(T3X.SYSOUT, b, 1);
      t.write(T3X.SYSOUT, table[2], %1 .> 1 -> 3 : 0);
    end`,
  );
  t.equal(module.default.run().stdout, 'Aok\n');
  t.equal(module.counter_next(), 65, "an instance runs the modules' own blocks");
});

t.test("T3X/0's built-in functions have addresses", async (t) => {
  const source = `use t3x: t;
    greet(put) call put(T3X.SYSOUT, "hi", 2);
    do var table, size;
      table := [@t.write, @t.bpw];
      greet(@t3x.write);
      size := table[1];
      if (table[0] = @t.write /\\ call size() = 4) halt 7;
    end`;
  t.match(await run('a.t', source), { stdout: 'hi', exitCode: 7 });
});

t.test("T3X/0's OAPPND starts at the end, and a seek moves it", async (t) => {
  const source = `use t3x: t;
    do var f, b::9;
      f := t.open("a.txt", T3X.OAPPND);
      t.write(f, "cd", 2);
      t.seek(f, 0, T3X.SEEK_SET);
      t.write(f, "X", 1);
      t.close(f);
      t.write(T3X.SYSOUT, b, t.read(t.open("a.txt", T3X.OREAD), b, 9));
    end`;
  t.equal((await run('a.t', source, { files: { 'a.txt': 'ab' } })).stdout, 'Xbcd');
});

t.test('refusals', async (t) => {
  const refusals = [
    ['extern puts(1); do end', /EXTERN declares C functions/],
    ['module m; public extern puts(1); end do end', /EXTERN declares C functions/],
    ['module m; inline f(0) = [1]; end do end', /INLINE gives machine code/],
    ['module m; end', /no main block/],
    ['use nothing; do end', /cannot find 'nothing.t'/],
    ['module m; f() ; end do m.f(); end', /no public member 'f'/],
    ['use t3x; do t3x.wrte(1, "", 0); end', /did you mean 'write'/],
    ['use t3x; decl f(0); do end', /'f' has a DECL, but no definition/],
  ];
  for (const [source, message] of refusals) t.match(errorsOf('a.t', source), [message], source);
});
