// The expected values are Ring's, but for the test of instances.
import t from 'tap';
import { load, run } from '../../support/programs.js';

const textOf = (result, path) => Buffer.from(result.files[path]).toString();

t.test('all that prints follows a reopened stdout, in order', async (t) => {
  const source = `see "before"  freopen("log", "w", stdout)
    see "a"  fputs(stdout, "b")  print("c")  eval('see "d"')  see ftell(stdout)
    fputs(stderr, read("log"))  see 1 / 0`;
  const result = await run('t.ring', source);
  t.match(result, { stderr: /^abcd4$/, exitCode: 1 });
  t.equal(result.stdout, 'before');
  t.match(textOf(result, 'log'), /^abcd4\nLine 3 Error \(R1\)/);
});

t.test('all that reads follows a reopened stdin', async (t) => {
  const source = `freopen("a", "r", stdin)  give line  see line + getchar() + fgetc(stdin)
    freopen("b", "r", stdin)  see input(2)`;
  const options = { stdin: 'unread', files: { a: 'one\ntwo', b: 'three' } };
  t.equal((await run('t.ring', source, options)).stdout, 'onetwth');
});

t.test('a stream that fails to reopen leads nowhere, until it is reopened', async (t) => {
  const source = `failed = freopen("missing/log", "w", stdout)  see "lost"
    freopen("log", "w", stdout)  see isnull(failed)
    freopen("missing", "r", stdin)  see fgetc(stdin)`;
  const result = await run('t.ring', source, { stdin: 'unread' });
  t.equal(result.stdout, '');
  t.equal(textOf(result, 'log'), '1-1');
});

t.test('another instance keeps its own streams', async (t) => {
  const { default: program } = await load(
    't.ring',
    'give name if name != "" freopen(name, "w", stdout) ok see "a"',
  );
  t.equal(program.run({ stdin: 'log' }).stdout, '');
  t.equal(program.run().stdout, 'a');
});
