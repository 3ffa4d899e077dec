// Files of lines `code => result`, where the result is what Ring 1.25 gives. The code is an
// expression, or statements and then ` ; ` and an expression. A file runs as one program.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './programs.js';

const ROOT = join(import.meta.dirname, '../cases/ring-calls');

function readCalls(path) {
  const lines = readFileSync(path, 'utf8').trim().split('\n');
  return lines.map((line) => line.split(' => '));
}

/** A program that prints one line for each call. */
function programOf(calls, prelude) {
  const attempts = calls.map(([code]) => {
    const [expression, statements = ''] = code.split(' ; ').reverse();
    return `try\n${statements}\n? show(${expression})\ncatch\n? "error " + show(cCatchError)\ndone`;
  });
  return [prelude, ...attempts, readFileSync(join(ROOT, 'show.ring'), 'utf8')].join('\n');
}

export function testCalls(t, folder, prelude = '') {
  for (const file of readdirSync(join(ROOT, folder))) {
    t.test(file, async (t) => {
      const calls = readCalls(join(ROOT, folder, file));
      const { stdout } = await run('calls.ring', programOf(calls, prelude));
      const results = stdout.trimEnd().split('\n');
      t.strictSame(
        calls.map(([code], index) => [code, results[index]]),
        calls,
      );
    });
  }
}
