// What a program does at the very end of the stack. A fault here can end the whole process.
import { transpile } from 'pentaglot';
import t from 'tap';
import { isStackOverflow } from '../../../dist/runtime/host/faults.js';
import { attempt } from '../../../dist/runtime/host/file.js';
import { node } from '../../support/processes.js';
import { errorsOf, run } from '../../support/programs.js';

/** In a fresh process, since what matters is what V8 has yet to compile. */
function runAlone(t, filename, source, main = 'prog.mjs') {
  const cwd = t.testdir({
    'prog.mjs': transpile(source, { filename }).code,
    'importer.mjs': `import program from './prog.mjs'; process.stdout.write(program.run().stdout);`,
  });
  return node([main], { cwd });
}

t.test('an overflow can be caught again and again', async (t) => {
  const source = 'for i = 1 to 3 try f() catch ? cCatchError done next\nfunc f() f()';
  t.same(runAlone(t, 'a.ring', source), {
    status: 0,
    stdout: 'Error (R4) : Stack Overflow\n'.repeat(3),
    stderr: '',
  });
});

t.test('the deepest handler has room to work', async (t) => {
  for (const handler of ['see number("1.5e3")', 'eval("see 1500 # " + clock())']) {
    const source = `f() f() f()\nfunc f() try f() catch ${handler} done`;
    t.equal(runAlone(t, 'a.ring', source).stdout, '1500'.repeat(3), handler);
  }
  const source = `.sub main :main
    $P0 = getinterp
    $P0.'recursion_limit'(1000000)
    f("1.5e3")
    f("1.5e3")
    f("1.5e3")
.end
.sub f
    .param string text
    push_eh handler
    f(text)
    .return ()
  handler:
    $N0 = text
    $I0 = $N0
    print $I0
.end
`;
  t.equal(runAlone(t, 'a.pir', source, 'importer.mjs').stdout, '1500'.repeat(3), 'in PIR');
});

t.test('output that an overflow interrupts is not lost', async (t) => {
  const source = `count = 0
    try f() catch see " " + count done
    func f()
      see "x"
      count++
      fputs(stderr, "y")
      f()`;
  const [printed, count] = runAlone(t, 'a.ring', source).stdout.split(' ');
  t.equal(printed.length, Number(count));
});

t.test('an overflow is not taken for another failure', async (t) => {
  const endless = () => endless() + 1;
  t.throws(() => attempt(endless), RangeError, 'of a file');
  const source = 'try endless() catch see cCatchError done';
  const { stdout } = await run('a.ring', source, { imports: { endless } });
  t.equal(stdout, 'Error (R4) : Stack Overflow', 'of an import');
});

t.test('V8 may report an overflow as a fault in a regular expression', async (t) => {
  const complaint = (text) => new SyntaxError(`Invalid regular expression: ${text}`);
  t.ok(isStackOverflow(complaint('/a/: Stack overflow')));
  t.ok(isStackOverflow(complaint('/a/: Maximum call stack size exceeded')));
  t.notOk(isStackOverflow(complaint('/(stack overflow/: Unterminated group')));
});

for (const words of ['call stack', 'Maximum call stack size exceeded', 'too much recursion']) {
  t.test(`a user's words are no overflow: ${words}`, async (t) => {
    t.equal(runAlone(t, 'a.ring', `see fexists("${words}")`).stdout, '0', 'a missing file');
    t.same(errorsOf(`${words}.ruri`, 'main { out x; }'), ["1:12 undeclared variable 'x'"]);
    t.same(errorsOf('a.ring', `load "${words}"`), [`1:1 cannot find the file '${words}' (E9)`]);

    const fail = () => {
      throw new Error(words);
    };
    const options = { imports: { fail } };
    const ring = await run('a.ring', 'try fail() catch see cCatchError done', options);
    t.equal(ring.stdout, words, 'an import of Ring');
    t.match(await run('a.pir', '.sub main\nfail()\n.end\n', options), { error: words }, 'of PIR');
  });
}
