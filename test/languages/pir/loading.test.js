// What a library, or code from compreg, takes from the way in which it is loaded.
import { join } from 'node:path';
import t from 'tap';
import { inMain, run } from '../../support/programs.js';

async function outputOf(t, program, files = {}) {
  const { stdout, stderr } = await run(join(t.testdir(files), 'main.pir'), program);
  return stdout + stderr;
}

const TELLS_ITS_LANGUAGE = `.sub tell :init :load
  $P0 = get_hll_namespace
  say $P0
.end
`;

const evaluating = (code) => `$P0 = compreg 'PIR'\n$P1 = $P0(<<'CODE')\n${code}CODE`;
const inLisp = (lines) => `.HLL 'Lisp', ''\n.sub main\n${lines}\n.end\n`;

const LANGUAGES = {
  'code from compreg': [evaluating(TELLS_ITS_LANGUAGE), 'lisp'],
  'code with an .HLL': [evaluating(`.HLL 'Tcl', ''\n${TELLS_ITS_LANGUAGE}`), 'tcl'],
  'a source': ["load_bytecode 'library.pir'", 'lisp'],
  'a source with a computed name': ["$S0 = 'library.pir'\nload_bytecode $S0", 'lisp'],
  bytecode: ["load_bytecode 'library.pbc'", 'parrot'],
};

for (const [what, [lines, language]] of Object.entries(LANGUAGES)) {
  t.test(`under .HLL 'Lisp', ${what} is in ${language}`, async (t) => {
    const output = await outputOf(t, inLisp(lines), { 'library.pir': TELLS_ITS_LANGUAGE });
    t.equal(output, `${language}\n`);
  });
}

t.test('code from compreg calls the subs of its language', async (t) => {
  const main = inLisp(`${evaluating('.sub code\nhelper()\n.end\n')}\n$P1()`);
  t.equal(await outputOf(t, `${main}.sub helper\nsay 'helped'\n.end\n`), 'helped\n');
});

const ENDINGS = {
  'print "a\\n"': 'a\n',
  'say "a"': 'a\nback\n',
  "$P0 = new 'Float'\n$P0 = cos $P0": 'back\n',
  '$N0 = cos $N0': '',
  "$P0 = getstdout\n'say'($P0, 'a')": 'a\nback\n',
  'show(1)': '1\nback\n',
  'show(1)\nlast:': '1\n',
  '.return ()': 'back\n',
};
const SHOW = '.sub show\n.param int value\nsay value\n.end\n';

for (const [last, expected] of Object.entries(ENDINGS)) {
  const code = `.sub entry :main\n${last}\n.end\n${SHOW}`;

  t.test(`a library's :main that ends in ${JSON.stringify(last)}`, async (t) => {
    const program = inMain("load_bytecode 'library.pir'", 'entry()', "say 'back'");
    t.equal(await outputOf(t, program, { 'library.pir': code }), expected);
  });

  t.test(`a compiled :main that ends in ${JSON.stringify(last)}`, async (t) => {
    t.equal(await outputOf(t, inMain(evaluating(code), '$P1()', "say 'back'")), expected);
  });
}

t.test("the action of the program's :main runs only if a call comes last", async (t) => {
  const ending = (last) =>
    `.sub main :main\n$P0 = get_global 'show'\npushaction $P0\n${last}\n.end\n${SHOW}`;
  t.equal(await outputOf(t, ending('show(7)')), '7\n0\n');
  t.equal(await outputOf(t, ending('print 7')), '7');
});

const CALLS_BUILT_IN_NAMES = "$P9 = getstdout\n'say'($P9, 'a')\n$N0 = 'sqrt'(4.0)\nsay $N0\n";
const TAKES_BUILT_IN_NAMES = `.sub 'say'
  .param pmc values :slurpy
  print "own say\\n"
.end
.sub 'sqrt'
  .param num value
  .return (7.0)
.end
`;

t.test("a library's sub hides the built-in of its name, once it is loaded", async (t) => {
  const main = inMain(
    "$P9 = getstdout\n'say'($P9, 'early')",
    "load_bytecode 'library.pir'",
    CALLS_BUILT_IN_NAMES,
  );
  const output = await outputOf(t, main, { 'library.pir': TAKES_BUILT_IN_NAMES });
  t.equal(output, 'early\nown say\n7\n');
});

t.test("the program's sub hides the built-in of its name from compreg code", async (t) => {
  const main = inMain(evaluating(`.sub code\n${CALLS_BUILT_IN_NAMES}.end\n`), '$P1()');
  t.equal(await outputOf(t, main + TAKES_BUILT_IN_NAMES), 'own say\n7\n');
});

t.test('code from compreg names the classes made so far as types', async (t) => {
  const code = '.sub code\n.local Dog pet\npet = new .Dog\n$S0 = typeof pet\nsay $S0\n.end\n';
  t.equal(await outputOf(t, inMain("$P0 = newclass 'Dog'", evaluating(code), '$P1()')), 'Dog\n');
});

t.test('code from compreg loads a library that only its own text names', async (t) => {
  const code = '.sub code\nload_bytecode "library.pbc"\n.end\n';
  const files = { 'library.pir': TELLS_ITS_LANGUAGE };
  t.equal(await outputOf(t, inMain(evaluating(code), '$P1()'), files), 'parrot\n');
});

t.test('code from compreg runs its :init subs, but not :postcomp or :load ones', async (t) => {
  const flagged = (flag) => `.sub on_${flag} :${flag}\nsay '${flag}'\n.end\n`;
  const code = ['postcomp', 'load', 'init'].map(flagged).join('');
  t.equal(await outputOf(t, inMain(evaluating(code))), 'init\n');
});

t.test('the compiler ignores arguments after the source', async (t) => {
  for (const surplus of ["'more'", "'target' => 'past'"]) {
    const call = `$P1 = $P0(".sub code\\nsay 1\\n.end\\n", ${surplus})`;
    t.equal(await outputOf(t, inMain("$P0 = compreg 'PIR'", call, '$P1()')), '1\n', surplus);
  }
});

t.test('a source knows the macros of earlier sources, and bytecode does not', async (t) => {
  const files = {
    'first.pir': '.macro greet(whom)\nsay .whom\n.endm\n.sub first\n.end\n',
    'second.pir': '.sub second :load\n.greet(.CCLASS_WORD)\n.end\n',
  };
  const loading = (...names) => {
    const loads = names.map((name) => `load_bytecode '${name}'`);
    return outputOf(t, inMain(".include 'cclass.pasm'", ...loads), files);
  };
  t.equal(await loading('first.pir', 'second.pir'), '8192\n');
  t.match(await loading('first.pbc', 'second.pir'), /second.pir:2:1: error: .*'.greet'/);
  t.match(await loading('first.pir', 'second.pbc'), /second.pir:2:1: error: .*'.greet'/);
});
