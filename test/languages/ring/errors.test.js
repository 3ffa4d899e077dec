import t from 'tap';
import { transpile } from 'pentaglot';
import { errorsOf, run, warningsOf } from '../../support/programs.js';

const REFUSALS = [
  ['if 1\n? 2\nfunc f', "3:1 expected the 'ok' of an 'if', but found 'func' (C3)"],
  ['for i = 1 to 2\n? i', "2:3 expected the 'next' of a 'for', but found the end of the text (C5)"],
  ['? (1 +\n2 3', "2:3 expected ')', but found '3' (C8)"],
  ['a = [1 2]', "1:8 expected ',' or ']' in a list, but found '2' (C7)"],
  ['a = [1,, 2]', "1:8 expected an expression or ']', but found ',' (C7)"],
  ['a = [,]', "1:6 expected an expression or ']', but found ',' (C7)"],
  ['f(1,\n)', "2:1 expected an expression, but found ')' (C28)"],
  ['f(, 1)', "1:3 expected an expression, but found ',' (C28)"],
  ['for 1 to 2 next', "1:5 expected the name of a variable, but found '1' (C27)"],
  ['for i 1 to 2 next', "1:7 expected '=' or 'in', but found '1' (C27)"],
  ['for i = 1, 2 next', "1:10 expected 'to', but found ',' (C27)"],
  ['? a.(1)', "1:5 expected the name of an attribute or a method, but found '(' (C27)"],
  ['load stdlib', "1:6 expected the name of a file, in quotes, but found 'stdlib' (C27)"],
  ['x = 1 +', '1:7 expected an expression, but found the end of the text (C28)'],
  ['? 1 +\n? 2', "2:1 expected an expression, but found '?' (C28)"],
  ['if 1\nx = 1 *\n? x\nok', "3:1 expected an expression, but found '?' (C28)"],
  ['if 1 x = 1 * ok', "1:14 expected an expression, but found 'ok' (C28)"],
  ['? 1\nnext', "2:1 did not expect 'next' (C27)"],
  ['? "open', '1:3 this string has no closing quote (S1)'],
  ['func f\nfunc F', '2:6 this function is already defined (C22)'],
  ['func f a, a', '1:11 this parameter is already defined (C30)'],
  ['class A from A', '1:1 a class cannot be its own parent (C24)'],
  ['private', "1:1 'private' is allowed only in a class (C12)"],
  ['load "missing.ring"', "1:1 cannot find the file 'missing.ring' (E9)"],
  [
    'load "guilib.ring"',
    "1:1 'guilib.ring' loads a C extension of Ring, which JavaScript cannot run",
  ],
  ['? “hi”', '1:3 this is a typographic quote; write a plain " instead'],
];

for (const [source, error] of REFUSALS) t.same(errorsOf('prog.ring', source), [error], source);

t.match(
  transpile('if 1\n  f() and\nok\nfunc f', { filename: 'prog.ring' }).warnings,
  [{ line: 2, column: 7, message: "nothing follows this 'and', so it is ignored" }],
  'an operator that ends a block gives a warning',
);

t.test("a colon after a function's header is passed over, as in Ring", async (t) => {
  const source = 'f(1)\nfunc f(a):\n  b = a + 1\n  see b\n';
  t.equal((await run('prog.ring', source)).stdout, '2');
  t.same(warningsOf('prog.ring', source), ["2:10 nothing follows this ':', so it is ignored"]);
});

const FAULTS = {
  'endless recursion': ['f()\nfunc f() f()', 'Error (R4) : Stack Overflow'],
  'an endless string': ['s = "ab" while true s += s end', 'Error (E2) : Out of Memory'],
  'an absurd range': ['a = 1:10000000000', 'Error (E2) : Out of Memory'],
  'an absurd list': ['a = list(1000000000)', 'Error (E2) : Out of Memory'],
  'an absurd table': ['a = list(100000, 100000)', 'Error (E2) : Out of Memory'],
  'a protected variable': [
    'RingOptionalFunctions = 1',
    'Error (R43) : The variable contains a protected value',
  ],
  'eval within eval': ['c = "eval(c)" eval(c)', 'Error (R44) : Maximum nested Eval()'],
};

for (const [name, [source, message]] of Object.entries(FAULTS)) {
  const [code, ...definitions] = source.split('\n');
  const guarded = [`try ${code} catch see cCatchError done`, ...definitions].join('\n');
  t.equal((await run('prog.ring', guarded)).stdout, message, `${name} can be caught`);
  t.match(await run('prog.ring', source), { exitCode: 1, error: message }, name);
}

t.equal(
  (await run('prog.ring', 'try eval("? (1") catch see cCatchError done')).stdout,
  "\neval Line (1) Error (C8) : Parentheses ')' is missing\n\neval errors count : 1 \n" +
    'Error (R42) : Error in eval() function',
  'a syntax error in eval',
);

t.equal(
  (await run('prog.ring', 'far = 2 ** 53 ? len(far:far) ? len(-far:(-far - 4))')).stdout,
  '1\n5\n',
  'a range ends even where a step does not change the number',
);

const WAYS_TO_A_HALF_MADE_OBJECT = {
  'its own method': 'm()',
  'a function that finds it': 'peek()',
  'a method that is handed it': '(new Other).peek(self)',
  'another class region': 'new Peeker if false peek() ok',
  'an operator': 'self + 1',
  'a call by name': 'name = "m" call { name() }',
  eval: 'eval("m()")',
};

for (const [way, code] of Object.entries(WAYS_TO_A_HALF_MADE_OBJECT)) {
  const source = `o = new Child
    ? o.m()
    func peek() o.m()
    class Other func peek(object) object.m()
    class Peeker peek()
    class Parent
      try ${code} catch ? cCatchError done
      y = 2
      func m() return y + 1
      func operator(name, other) return m()
    class Child from Parent`;
  t.equal(
    (await run('prog.ring', source)).stdout,
    'Error (R24) : Using uninitialized variable: y\n3\n',
    `an attribute is missed before its region makes it, by ${way}`,
  );
}

t.test('a comment with no end is allowed, with a warning', async (t) => {
  const source = '? 1\n/* a * /\n? 2\n';
  t.equal((await run('prog.ring', source)).stdout, '1\n');
  t.same(warningsOf('prog.ring', source), [
    '2:1 this comment has no closing */, so it hides the rest of the file',
  ]);
  t.same(warningsOf('prog.ring', '/* a */ ? 1 // the last line'), []);
});
