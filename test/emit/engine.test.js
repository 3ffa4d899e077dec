// V8's settings change only for a program that loops, and that is the process.
import { join } from 'node:path';
import { transpile } from 'pentaglot';
import t from 'tap';
import { node } from '../support/processes.js';

const SPY = `import v8 from 'node:v8';
  v8.setFlagsFromString = (flag) => console.error(flag);`;

const LOOPS = 'MAIN { LOCAL i; FOR i = 1 TO 2 DO OUTN i }';

function flagsSetBy(t, filename, source, entry = 'prog.mjs') {
  const folder = t.testdir({
    'spy.mjs': SPY,
    'prog.mjs': transpile(source, { filename }).code,
    'app.mjs': "import program from './prog.mjs'; console.log(program.run().stdout);",
  });
  const { status, stderr } = node(['--import', join(folder, 'spy.mjs'), join(folder, entry)]);
  t.equal(status, 0);
  return stderr.match(/--[a-z-]+/g) ?? [];
}

t.test('a word program with a loop has types recorded early', async (t) => {
  t.same(flagsSetBy(t, 'a.cl', LOOPS), ['--no-lazy-feedback-allocation']);
});

t.test('PIR has more inlined instead', async (t) => {
  const source = '.sub main\n$I0 = 2\nagain:\ndec $I0\nif $I0 goto again\n.end\n';
  t.same(flagsSetBy(t, 'a.pir', source), ['--max-inlined-bytecode-size-cumulative']);
});

t.test('a program with no loop changes nothing', async (t) => {
  t.same(flagsSetBy(t, 'a.cl', 'MAIN { OUTN 1 }'), []);
});

t.test('an imported program changes nothing', async (t) => {
  t.same(flagsSetBy(t, 'a.cl', LOOPS, 'app.mjs'), []);
});
