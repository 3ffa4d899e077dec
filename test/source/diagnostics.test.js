import { transpile, TranspileError } from 'pentaglot';
import t from 'tap';
import { errorsOf } from '../support/programs.js';

function refusal(filename, source) {
  try {
    transpile(source, { filename });
  } catch (error) {
    return error;
  }
  return undefined;
}

t.test('a diagnostic has a place, a cause and a frame', async (t) => {
  const error = refusal('a.ruri', 'main {\n  word total;\n  totla = 1;\n}\n');
  t.type(error, TranspileError);
  t.match(error.diagnostics, [{ file: 'a.ruri', line: 3, column: 3 }]);
  t.equal(
    error.message,
    [
      "a.ruri:3:3: error: undeclared variable 'totla'; did you mean 'total'?",
      '  1 | main {',
      '  2 |   word total;',
      '> 3 |   totla = 1;',
      '    |   ^^^^^',
      '  4 | }',
    ].join('\n'),
  );
});

t.test('one run reports every semantic error, in order', async (t) => {
  t.same(errorsOf('a.t', 'f(a) return b;\ndo\n  f(1, 2);\n  leave;\nend'), [
    "1:13 undeclared name 'b'",
    "3:3 'f' takes 1 argument, but is given 2",
    "4:3 'LEAVE' is allowed only inside a loop",
  ]);
});

t.test('whatever readFile throws is the cause', async (t) => {
  for (const thrown of [new Error('offline'), { message: 'offline' }, 'offline', null]) {
    const readFile = () => {
      throw thrown;
    };
    t.same(errorsOf('a.ring', 'load "b.ring"', { readFile }), [
      `1:1 cannot read b.ring: ${thrown && 'offline'}`,
    ]);
  }
});

t.test('syntax errors name what is wanted', async (t) => {
  const cases = [
    ['a.t', 'do var x; x := ; end', "1:16 expected an expression, but found ';'"],
    ['a.t', 'do var x; x := 1 end', "1:18 expected ';', but found 'end'"],
    ['a.t', 'do var x; x = 1; end', "1:13 expected ':=', but found '='"],
    ['a.t', 'do\n  halt 1;\n', "2:10 expected a statement or 'END', but found the end of the text"],
    ['a.t', 'do t.write(1, "oops', '1:15 this string has no closing quote'],
    ['a.t', 'do halt 1; end\nend', "2:1 expected the end of the text, but found 'end'"],
    ['a.t', 'do end\nf() return 1;', "2:1 expected the end of the text, but found 'f'"],
    ['a.t', 'do var v; v := [1, ]; end', "1:20 expected a member of the table, but found ']'"],
    ['a.t', 'do var x\n  x := 1;\nend', "2:3 expected '[', '::', ',' or ';', but found 'x'"],
    ['a.t', 'do var x; const c 3; end', "1:19 expected '=', but found '3'"],
    ['a.t', 'do struct s = a, if; end', "1:18 expected a name, but found 'if'"],
    ['a.ruri', 'main { word x; word y out x; }', "1:23 expected ';', but found 'out'"],
    ['a.ruri', 'main { out; }', "1:11 expected an expression, but found ';'"],
    ['a.cl', 'MAIN { [[ JUMP PC+ ]] }', "1:20 expected a number, but found ']'"],
    [
      'a.jas',
      '.main\nHALT\n.method f',
      "3:1 expected an instruction or '.end-main', but found '.method'",
    ],
    [
      'a.jas',
      '.main\n.end-main\n.method f(a)  b',
      "3:15 expected the end of the line, but found 'b'",
    ],
    [
      'a.pir',
      '.sub f\n.sub g\n.end',
      "2:1 expected a statement, the end of the line or '.end', but found '.sub'",
    ],
    [
      'a.pir',
      ".sub f\n.namespace ['A']",
      "2:1 a sub cannot hold this .namespace; is the '.end' before it missing?",
    ],
    [
      'a.pir',
      '.sub f :metod\n.end',
      "1:9 expected a flag, but found 'metod'; did you mean 'method'?",
    ],
    ['a.pir', ".namespace ['A'] B", "1:18 expected the end of the line, but found 'B'"],
    ['a.pir', '.sub f : main\n.end', '1:9 expected a flag, but found a space'],
    ['a.pir', '.sub f :multi(int, )\n.end', "1:20 expected a type, but found ')'"],
    ...[
      ['$I0 = 1 $I1', "9 expected the end of the line, but found '$I1'"],
      ['f(1, )', "6 expected an operand, but found ')'"],
      ['($I0, ) = f()', "7 expected a variable, but found ')'"],
      ['$P0.()', "5 expected a method's name, but found '('"],
      ['.local a, b', "9 expected a name, but found ','"],
      [
        '.locl int a',
        "1 expected a statement, the end of the line or '.end', but found '.locl'; did you mean '.local'?",
      ],
      ['if a < 1 done', "10 expected the word 'goto' or ',', but found 'done'"],
    ].map(([line, error]) => ['a.pir', `.sub f\n${line}\n.end`, `2:${error}`]),
    ['a.ruri', 'main { out (1 + 2; }', "1:18 expected ')', but found ';'"],
    ['a.ruri', 'main { /* open', '1:8 this comment has no closing */'],
    [
      'a.cl',
      'MAIN { IF 1 THNE EXIT }',
      "1:13 expected 'THEN', but found 'THNE'; did you mean 'THEN'?",
    ],
    [
      'a.jas',
      '.main\n  BIPSH 1\n.end-main',
      "2:3 unknown instruction 'BIPSH'; did you mean 'BIPUSH'?",
    ],
  ];
  for (const [file, source, expected] of cases) t.same(errorsOf(file, source), [expected]);
});

t.test('a frame shows a window of a long line, and no control characters', async (t) => {
  const { frame } = refusal('a.cl', `MAIN { ${'OUTN 1; '.repeat(5000)} OUTS "\x1b[2J"; OUTN x }`)
    .diagnostics[0];
  t.ok(frame.length < 400);
  t.notMatch(frame, '\x1b');
  const [line, marks] = frame.split('\n');
  t.equal(line[marks.indexOf('^')], 'x');
});
