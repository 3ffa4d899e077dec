// The expected values are those of T3X/0's own compiler for 386 Unix.
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { node } from '../../support/processes.js';
import { run, script } from '../../support/programs.js';

/** A program that gives the value of each call as a letter: `b` is 0, and `a` is a failure. */
function reporting(calls) {
  const steps = calls.map((call, index) => `results::${index} := 'b' + ${call};`);
  return `use t3x: t;
    do var results::${calls.length}, text::9;
      ${steps.join('\n')}
      t.write(T3X.SYSERR, results, ${calls.length});
    end`;
}

function resultsOf({ stderr }) {
  return [...stderr].map((letter) => letter.charCodeAt(0) - 'b'.charCodeAt(0));
}

t.test('a file that is opened after a standard stream is closed takes its place', async (t) => {
  const source = `use t3x: t;
    do var text::9;
      t.write(T3X.SYSOUT, "before", 6);
      t.close(T3X.SYSIN);
      t.open("from.txt", T3X.OREAD);
      t.close(T3X.SYSOUT);
      t.create("to.txt");
      t.write(T3X.SYSOUT, text, t.read(T3X.SYSIN, text, 9));
    end`;
  const result = await run('a.t', source, { stdin: 'input', files: { 'from.txt': 'file' } });
  t.equal(result.stdout, 'before');
  t.equal(Buffer.from(result.files['to.txt']).toString(), 'file');
});

t.test('a closed standard stream fails', async (t) => {
  const calls = [
    't.close(0)',
    't.read(0, text, 1)',
    't.close(1)',
    't.write(1, "x", 1)',
    't.close(1)',
  ];
  const result = await run('a.t', reporting(calls), { stdin: 'input' });
  t.same(resultsOf(result), [0, -1, 0, -1, -1]);
  t.equal(result.stdout, '');
});

t.test('a negative distance turns a seek round', async (t) => {
  const rest = 't.read(3, text, 9)';
  const seeks = [
    ['t.open("a.txt", T3X.OREAD)', 3],
    ['t.seek(3, %1, T3X.SEEK_SET)', -1],
    [rest, 6],
    ['t.seek(3, %4, T3X.SEEK_FWD)', 0],
    ['t.seek(3, %1, T3X.SEEK_BCK)', 0],
    [rest, 3],
  ];
  const source = reporting(seeks.map(([call]) => call));
  const result = await run('a.t', source, { files: { 'a.txt': 'abcdef' } });
  t.same(
    resultsOf(result),
    seeks.map(([, value]) => value),
  );
});

t.test('t.remove takes a folder that is empty', (t) => {
  const path = script(t, 'a.t', reporting(['t.remove("empty")', 't.remove(".")']));
  const folder = join(t.testdirName, 'empty');
  mkdirSync(folder);
  t.same(resultsOf(node([path], { cwd: t.testdirName })), [0, -1]);
  t.notOk(existsSync(folder));
  t.end();
});
