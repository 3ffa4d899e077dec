import t from 'tap';
import { node } from '../support/processes.js';
import { SAMPLES } from '../support/samples.js';
import { installIn } from '../support/typescript.js';

t.test('node --import pentaglot/register', async (t) => {
  const imports = SAMPLES.map(({ name, file }) => `import { fib as ${name} } from './${file}';`);
  const cwd = installIn(
    t.testdir({
      ...Object.fromEntries(SAMPLES.map(({ file, fib }) => [file, fib])),
      'app.js': `${imports.join('\n')}\nconsole.log(${SAMPLES.map(({ name }) => `${name}(12)`).join(' + ')});`,
      'broken.js': "import './bad.cl';",
      'bad.cl': 'MAIN { OUTN oops }',
      'warns.ring': 'ChangeRingKeyword none other\n? )',
      'faulty.js':
        "import { f } from './zero.cl'; try { f(0); } catch (error) { console.log(error.stack); }",
      'zero.cl': 'MAIN {}\nFUNCTION f(n)\n  RETURN 1 / n',
    }),
  );
  const start = (file) => node(['--import', 'pentaglot/register', file], { cwd });
  t.same(start('app.js'), { status: 0, stdout: `${144 * SAMPLES.length}\n`, stderr: '' });
  t.same(
    start('prog.ruri'),
    { status: 0, stdout: '55', stderr: '' },
    'a program as the entry point',
  );
  t.match(start('faulty.js').stdout, /zero\.cl:3/, "an error's stack names the source");
  const broken = start('broken.js');
  t.match(broken, { status: 1, stderr: /^\S*bad.cl:1:13: error: undeclared name/ });
  t.notMatch(broken.stderr, /^\s+at /m);
  t.match(start('warns.ring'), { status: 1, stderr: /:1:\d+: warning: [^]*:2:\d+: error: / });
});
