import { join } from 'node:path';
import t from 'tap';
import { node, ROOT } from './support/processes.js';

t.test('the application in examples/app', async (t) => {
  const cwd = join(ROOT, 'examples/app');
  t.equal(node(['build.js'], { cwd }).stderr, '');
  const { stdout } = node(['dist/main.mjs'], { cwd, input: 'A foobar, a Kayak' });
  // The first two hashes are FNV's own test values.
  t.match(
    stdout,
    /^af63dc4c8601ec8c 2 a\n85944171f73967e8 1 foobar\n\w{16} 1 kayak \(a palindrome\)\n$/,
  );
});
