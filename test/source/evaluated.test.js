// Code that a program compiles while it runs has the limits of a file. Past one, the program gets
// its language's own error, which names the limit, and can go on.
import t from 'tap';
import { inMain, repeat } from '../support/large-sources.js';
import { run } from '../support/programs.js';

/** @param code a Ring expression for the code */
async function evaluate(code, definitions = '', options = {}) {
  const source = `try eval(${code}) catch ? cCatchError done eval("? 7")\n${definitions}`;
  return (await run('a.ring', source, options)).stdout;
}

function refusal(cause) {
  return new RegExp(`^\\neval Line \\(\\d+\\) Error : [^\\n]*${cause}[^]*\\(R42\\).*\\n7\\n$`);
}

t.test('the size of the code of an eval', async (t) => {
  t.match(await evaluate('copy(nl, 200000000)'), refusal('limit of 20 MB'));
});

t.test('the operations of an eval', async (t) => {
  const hooks = 'class c a\nfunc getA return 1\nfunc braceError\nfunc braceExprEval x\n';
  t.match(
    await evaluate('"new c {" + copy(" a", 700000) + "}"', hooks),
    refusal('limit of 6000000 operations'),
  );
});

t.test('the steps of an eval', async (t) => {
  const ancestors = repeat(199, (n) => `class b${n + 1} from b${n}\n`);
  const heirs = repeat(90_000, (n) => `class c${n} from b199\n`);
  const files = { 'heirs.txt': `class b0\n${ancestors}${heirs}` };
  t.match(await evaluate('read("heirs.txt")', '', { files }), refusal('limit of 50000000 steps'));
});

t.test('an eval names a fault for which Ring has no syntax error', async (t) => {
  t.match(await evaluate('copy("(", 50000)'), refusal('nests too deeply'));
});

t.test('an eval names a missing file as Ring does', async (t) => {
  t.equal(
    await evaluate(`'load "é.ring"'`),
    "\n\nError (E9) : Can't open file é.ring \n\neval Line (1) Error (C27) : Syntax Error!\n\n" +
      'eval errors count : 1 \nError (R42) : Error in eval() function\n7\n',
  );
});

t.test('the steps of compreg', async (t) => {
  const source = inMain(`
    $S0 = repeat "a", 1000000
    $S0 = concat ".sub f\\n.const string s = '", $S0
    $S0 .= "'\\n"
    $S1 = repeat "$P0 = new s\\n", 10000
    $S0 .= $S1
    $S0 .= ".end\\n"
    $P0 = compreg "PIR"
    push_eh refused
    $P0($S0)
    end
  refused:
    get_results "(0,0)", $P1, $S2
    print $S2
  `);
  t.match((await run('a.pir', source)).stdout, /^EVAL_1:\d+:\d+: .*limit of 50000000 steps/);
});
