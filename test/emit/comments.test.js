// Where the source's comments stand in the output.
import { transpile } from 'pentaglot';
import t from 'tap';
import { importCode } from '../support/programs.js';
import { SAMPLES } from '../support/samples.js';

const compile = (filename, source) => transpile(source, { filename, runtime: 'import' }).code;

/** The lines of comment right above a function. */
function headingOf(name, code) {
  const [, heading] = code.match(new RegExp(`((?: +//.*\\n)*) +function ${name}\\(`));
  return heading.match(/(?<=\/\/ ).*/g) ?? [];
}

t.test("the source's comments stand with their functions", async (t) => {
  for (const { name, file, fib } of SAMPLES) {
    t.match(
      transpile(fib, { filename: file }).code,
      /\/\/ Counts rabbits\.\n +function fib\(/,
      name,
    );
  }
});

t.test('a comment that ends the source follows the code', async (t) => {
  for (const { name, file, fib, comment } of SAMPLES) {
    const { code } = transpile(`${fib}\n${comment('The end.')}`, { filename: file });
    t.match(code, /\n\}\n\n\/\/ The end\.\n\n/, name);
  }
});

const ENDING_IN_A_COMMENT = {
  'a.ruri': `main { g(); }
method f() {
  out "k";
  // Ends f.
}
// Heads g.
method g() { f(); }`,
  'a.t': `f() do
  t.write(1, "k", 1);
  ! Ends f.
end
! Heads g.
g() f();
do g(); end`,
  'a.cl': `FUNCTION f() {
  OUTS "k"
  // Ends f.
}
// Heads g.
FUNCTION g() f()
MAIN { g() }`,
  'a.ring': `g()
func f
  see "k"
  # Ends f.

# Heads g.
func g
  f()`,
  'a.pir': `.sub f
  print "k"
  # Ends f.
.end
# Heads g.
.sub g :main
  f()
.end`,
};

t.test('a comment that ends a function stays in it', async (t) => {
  for (const [filename, source] of Object.entries(ENDING_IN_A_COMMENT)) {
    const { code } = transpile(source, { filename });
    t.match(code, '\n    // Ends f.\n  }\n', filename);
    t.same(headingOf('g', code), ['Heads g.'], filename);
    t.equal((await importCode(code)).default.run().stdout, 'k', filename);
  }
});

t.test('a comment that ends a method, or a function of a loaded file, stays in it', async (t) => {
  const method = 'class A\n  func f\n    ? 1\n    # Ends f.\n\n  func g\n    ? 2\n';
  t.match(compile('a.ring', method), '\n      // Ends f.\n    }\n');
  const readFile = () => 'func f\n  ? 1\n  # Ends f.\n';
  const { code } = transpile('load "b.ring"\nf()', { filename: 'a.ring', readFile });
  t.match(code, '\n    // Ends f.\n  }\n');
});

t.test('an indented heading is not taken for the end of a function', async (t) => {
  const between = (text) => compile('a.ring', `func f\n  ? 1\n\n${text}func g\n  ? 2\n`);
  t.same(headingOf('g', between('  # one\n  # two\n')), ['one', 'two']);
  t.match(
    between('  # one\n # two\n# three\n\n'),
    '}\n\n  // one\n  // two\n  // three\n\n  function g(',
  );
  const afterGlobal = 'f() return 1;\nvar X;\n  ! one\n\ng() return X;\ndo end';
  t.match(compile('a.t', afterGlobal), '\n\n  // one\n\n  function g(');
});

t.test("a library's function gets no comment from one that is left out", async (t) => {
  const uses = 'load "stdlibcore.ring"\n? isPrime(7) + gcd(4, 6)\n';
  const code = compile('a.ring', uses);
  t.same(headingOf('isPrime', code), ['1 for a prime.']);
  t.same(headingOf('gcd', code), ['The greatest common divisor.']);

  // With `eval` the whole library is kept, but for what the program defines itself.
  const replaced = compile('a.ring', `${uses}eval("")\nfunc factors n\n  return []\n`);
  t.same(headingOf('gcd', replaced), ['The greatest common divisor.']);
});

t.test('the comments that open a program open its module', async (t) => {
  for (const { name, file, fib, comment } of SAMPLES) {
    const code = compile(file, `${comment('Title')}\n${comment('Licence')}\n${fib}`);
    t.match(code, /^\/\/ Compiled from .*\n\n\/\/ Title\n\n\/\/ Licence\n\n/, name);
    t.same(headingOf('fib', code), ['Counts rabbits.'], name);
  }
  const afterCode = compile('a.t', 'use t3x;\n\n! Later\n\nf() return 1;\ndo end');
  t.match(afterCode, '  // Later\n\n  function f(');
});

t.test('blank lines around comments are kept', async (t) => {
  const ring = 'func f\n  ? 1\n  # close\n  ? 2\n\n  # apart\n\n  # heading\n  ? 3\n';
  t.match(
    compile('a.ring', ring),
    /\(1\);\n +\/\/ close\n.*\(2\);\n\n +\/\/ apart\n\n +\/\/ heading\n.*\(3\);/,
  );
  const declared = '\nuse t3x;\n! Ahead.\ndecl g(0);\n\n! Of f.\nf() g();\ng() f();\ndo end';
  t.same(headingOf('f', compile('a.t', declared)), ['Of f.']);
});

t.test('a remark on a line that makes no statement quotes that line', async (t) => {
  const pir = `.sub f
  .param int a # first
  .local int b # second
  b = a + 1 # next
  .return (b)
.end`;
  t.match(
    compile('a.pir', pir),
    /\/\/ `\.param int a`: first\n +\/\/ `\.local int b`: second\n +\/\/ next\n/,
  );
  const t3x = 'f() do\n  var i; ! index\n  i := 1;\nend do end';
  t.match(compile('a.t', t3x), '// `var i`: index\n');

  const hostile = 'x = [1,\n  "</script>\u2028throw 1" # odd\n]\n? len(x)\n';
  const { code } = transpile(hostile, { filename: 'a.ring' });
  t.notMatch(code, /<\/script|\u2028/);
  t.equal((await importCode(code)).default.run().stdout, '2\n');
});
