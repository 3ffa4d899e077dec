import t from 'tap';
import { transpile } from 'pentaglot';
import { errorsOf, inMain, load, outputOfPir, run, warningsOf } from '../../support/programs.js';

const REFUSALS = [
  [inMain('prnt "a"'), "2:1 unknown opcode 'prnt'; did you mean 'print'?"],
  [inMain('$I0 = $I1 * $N0'), /^2:1 'mul' does not take \(I, I, N\); it takes \(out I, I, I\)/],
  [inMain('$I0 = $I1 $I2'), '2:11 an assignment takes one value; is an operator missing?'],
  [inMain('.local int a', 'a = a 1'), /^3:7 an assignment takes one value/],
  [inMain('$I0 = $P0[1], 2'), /^2:15 an assignment takes one value/],
  [inMain('f(,)'), "2:4 expected an operand, but found ')'"],
  [inMain('inc 5'), /^2:1 'inc' does not take \(constant I\)/],
  [inMain('.local int count', 'say cuont'), "3:5 undeclared name 'cuont'; did you mean 'count'?"],
  [inMain('loop: goto lopp'), "2:12 undeclared label 'lopp'; did you mean 'loop'?"],
  [inMain('a:', 'a:'), "3:1 the label 'a' is already declared"],
  [inMain('.local integer i'), /^2:8 unknown type 'integer'/],
  [inMain('$P0 = new .Integr'), /^2:11 'Integr' is neither a type nor a macro; did you mean 'Int/],
  [inMain('say $X1'), /^2:5 '\$X1' is not a register/],
  [inMain('say "open'), '2:5 this string has no closing quote'],
  [inMain('say "\\xe9"'), /^2:5 a plain string holds only ASCII/],
  [inMain('say "\\u12"'), "2:5 '\\u' is not a complete escape"],
  [inMain('say latin:"a"'), /^2:5 unknown charset 'latin'/],
  [inMain('say 9223372036854775808'), '2:5 this integer does not fit in 64 bits'],
  [inMain('say 1', '.param int late'), /^3:1 .param must come before/],
  [inMain('$I0()'), /^2:1 only a PMC can be called/],
  [inMain('f($I0 :flat)'), '2:3 :flat and :slurpy are for PMCs'],
  [
    inMain('.globalconst .Sub s = "mian"'),
    "2:23 this file has no sub 'mian'; did you mean 'main'?",
  ],
  ['.sub inner :outer(nobody)\n.end\n', /^1:12 the outer sub 'nobody' is not defined/],
  ['.sub get_strng :vtable\n.end\n', /^1:16 unknown vtable entry 'get_strng'; did you mean/],
  [inMain('say <<"END"', 'text'), /^2:5 this heredoc has no end/],
  ['.macro m(a)\n', /^1:8 the macro 'm' has no .endm/],
  [`.macro m(a)\n.endm\n${inMain('.m(1, 2)')}`, "4:3 'm' takes 1 argument, but is given 2"],
  ['.macro\n.endm\n', "1:7 expected a macro's name, but found the end of the line"],
  ['.macro m(a; b)\n.endm\n', "1:11 expected a parameter or ')', but found ';'"],
  ['.constant 1 2\n', "1:11 expected a name, but found '1'"],
  ['.constant ONE = 1\n', "1:15 expected a number, a string or a register, but found '='"],
  ['.include absent\n', "1:10 expected a file's name, in quotes, but found 'absent'"],
  ['.include "absent.pir"\n', "1:1 cannot find 'absent.pir'; name its folder with -I"],
];

for (const [source, expected] of REFUSALS) {
  t.match(errorsOf('prog.pir', source), [expected], JSON.stringify(source));
}

t.equal(errorsOf('prog.pir', inMain('a', 'b', 'c')).length, 3, 'one run reports every fault');

t.test('an error in an argument of a macro points into the argument', async (t) => {
  const source = `.macro twice(code)\n.code\n.code\n.endm\n${inMain('.twice({', '  sya 1', '})')}`;
  t.match(errorsOf('prog.pir', source), [/^7:3 unknown opcode 'sya'/]);
});

t.test("an error in a macro's body names the use that it came from", async (t) => {
  const bump = '.macro bump(x)\n  inc .x\n.endm\n';
  const refusal = "2:3 'inc' does not take (S); it takes (inout I), (inout N) or (P)";
  t.same(
    errorsOf('prog.pir', bump + inMain('.bump($I0)', '  .bump($S0)', '.bump($S1)')),
    [`${refusal} (expanded from 'bump' at prog.pir:6:3)`],
    'the first that is wrong',
  );
  t.same(
    errorsOf('prog.pir', `${bump}.macro outer(y)\n.bump(.y)\n.endm\n${inMain('.outer($S0)')}`),
    [`${refusal} (expanded from 'outer' at prog.pir:8:1)`],
    'the outermost',
  );
  t.same(
    errorsOf('prog.pir', `.include "bump.pir"\n${inMain('.bump($S0)')}`, {
      readFile: (path) => (path === 'bump.pir' ? bump : undefined),
    }),
    [`${refusal} (expanded from 'bump' at prog.pir:3:1)`],
    'in another file',
  );
  t.same(
    errorsOf('prog.pir', `.macro m(x)\n.x = = 1\n.endm\n${inMain('.m($I0)')}`),
    ["2:6 expected an expression, but found '=' (expanded from 'm' at prog.pir:5:1)"],
    'an error of syntax',
  );
  t.same(
    errorsOf('prog.pir', `${bump}.macro m\n.bump()\n.bump(1, 2)\n.endm\n${inMain('.m')}`),
    ["6:6 'bump' takes 1 argument, but is given 2 (expanded from 'm' at prog.pir:9:1)"],
    'a wrong use of another macro',
  );
  const define = '.macro define(close)\n.macro m\n  sya 1\n.close\n.endm\n';
  t.match(
    errorsOf('prog.pir', `${define}.define({.endm})\n${inMain('.m')}`),
    [/^3:3 unknown opcode 'sya'.* \(expanded from 'm' at prog.pir:8:1\)$/],
    'a macro that a macro defined',
  );
});

t.test('macros that never end are refused', async (t) => {
  const endless = `.macro m\n.m\n.endm\n${inMain('.m')}`;
  t.match(errorsOf('prog.pir', endless), [/macros nest deeper than the limit of 500/]);
  const inItself = `.macro m(a)\n.a\n.endm\n${inMain('.m({print .a})')}`;
  t.match(errorsOf('prog.pir', inItself), [/macros nest deeper than the limit of 500/]);
  const level = (n) => `.macro m${n + 1}\n.m${n}\n.m${n}\n.endm\n`;
  const levels = Array.from({ length: 40 }, (_, n) => level(n)).join('');
  const doubling = `.macro m0\n#${'x'.repeat(4000)}\n.endm\n${levels}${inMain('.m40')}`;
  t.match(errorsOf('prog.pir', doubling), [/expand to more than the limit/]);
});

t.test('a library that is missing or broken fails only when it is loaded', async (t) => {
  const readFile = (path) => (path.endsWith('broken.pir') ? '.sub x\nnonsense\n.end\n' : undefined);
  const { warnings } = transpile(inMain('load_bytecode "broken.pbc"'), {
    filename: 'prog.pir',
    readFile,
  });
  t.match(warnings, [{ line: 2, message: /does not compile.*broken.pir:2:1/ }]);
  const { stdout, stderr } = await run('prog.pir', inMain('say 1', 'load_bytecode "absent.pbc"'));
  t.equal(stdout, '1\n');
  t.match(stderr, `"load_bytecode" couldn't find file 'absent.pbc'`);
});

t.test('an uncaught exception names the subs that were running', async (t) => {
  const source = `${inMain('f(0.0)')}.sub f\n.param num x\n$I0 = x\n$I0 = 1 / $I0\n.end\n`;
  t.match(await run('prog.pir', source), {
    exitCode: 1,
    stderr: "Divide by zero\ncurrent instr.: 'f'\ncalled from Sub 'main'\n",
  });
  t.match(await run('prog.pir', inMain('exit 7')), { exitCode: 7, stderr: /^$/ });
});

t.test("the runtime's functions are not taken for subs of the same names", async (t) => {
  const idle = ['fail', 'invoke', 'execute', 'async', 'run'].map((name) => `.sub ${name}\n.end\n`);
  const source = `${inMain('$P0 = find_name "f"', '$P0()')}.sub f\n$P0 = new "None"\n.end\n`;
  const { default: program } = await load('prog.pir', source + idle.join(''));
  t.equal(
    program.run().stderr,
    "Class 'None' not found\ncurrent instr.: 'f'\ncalled from Sub 'main'\n",
  );
  t.type(new Error().stack, 'string', "the application's own traces are as they were");
});

t.test('what is not supported is named', async (t) => {
  for (const [line, feature] of [
    ['$P0 = new "ParrotThread"', 'threads'],
    ['stm_start', 'threads'],
    ['$P0 = loadlib "libm"', 'native calls (NCI)'],
    ['$P0 = socket 2, 1, 0', 'sockets'],
    ['add_io_event $P0, $P0, $P0, 2', 'signals and events'],
    ['$P0 = new "Eval"\n$S0 = $P0', 'bytecode files'],
  ]) {
    t.match((await run('prog.pir', inMain(line))).stderr, `${feature} are not supported`);
  }
});

t.test('an endless bsr is an error, with a handler or without', async (t) => {
  const endless = 'again: bsr again';
  const handler = ['caught:', '.get_results ($P0, $S0)', 'say $S0'];
  t.match(await outputOfPir([endless]), /^Stack too deep\n/);
  t.equal(await outputOfPir(['push_eh caught', endless, ...handler]), 'Stack too deep\n');
  const nesting = ['again: push_eh caught', 'bsr again'];
  t.equal(await outputOfPir([...nesting, ...handler]), 'Stack too deep\n');
});

t.test('ret and restoreall with nothing saved end the program', async (t) => {
  t.equal(await outputOfPir(['ret']), 'No entries on DynamicEnvStack!\n');
  t.equal(await outputOfPir(['restoreall']), 'No entries on Regs_Stack!\n');
});

t.test(
  'an iterator over a hash refuses to run backwards, or to give a number past its end',
  async (t) => {
    const iterating = (...rest) => outputOfPir(["$P0 = new 'Hash'", '$P1 = iter $P0', ...rest]);
    t.match(await iterating('$P1 = 4'), /^A hash cannot be iterated from its end\n/);
    t.match(await iterating('$I0 = shift $P1'), /^StopIteration\n/);
  },
);

t.test('a coroutine that has thrown cannot be resumed', async (t) => {
  const main = inMain('push_eh caught', 'fails(1)', 'caught: say "caught"', 'fails(1)');
  const fails = `.sub fails
    .param int at_once
    if at_once goto fail
    .yield ()
    fail: $P0 = new 'Exception'
    throw $P0
  .end`;
  t.match(await run('main.pir', `${main}\n${fails}`), {
    stdout: 'caught\n',
    stderr: /^Cannot resume dead coroutine\.\n/,
  });
});

t.test('values that two branches prepare for one call or return give a warning', async (t) => {
  const transfers = { set_args: 'invokecc $P0', set_returns: 'returncc' };
  for (const [opcode, transfer] of Object.entries(transfers)) {
    const branches = (ending) =>
      inMain(
        'if $I0 goto other',
        `${opcode} '(0)', 1`,
        ending,
        `other: ${opcode} '(0)', 2`,
        `join: ${transfer}`,
      );
    t.match(
      warningsOf('main.pir', branches('goto join')).join(),
      `this ${opcode} replaces the one before it`,
    );
    t.same(warningsOf('main.pir', branches(transfer)), []);
  }
});
