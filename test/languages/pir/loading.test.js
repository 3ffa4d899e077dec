// What a library, or code from compreg, takes from the way in which it is loaded.
import { join } from 'node:path';
import t from 'tap';
import { run } from '../../support/programs.js';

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
