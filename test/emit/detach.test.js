// The trees of a large program take hundreds of megabytes, which printing must be free to use.
import { queryObjects } from 'node:v8';
import t from 'tap';
import { resolveOptions } from '../../dist/lib/options.js';
import { compile } from '../../dist/lib/pipeline.js';
import { SAMPLES } from '../support/samples.js';

/** Lives as long as what it is attached to, and can be counted. */
function Tag() {}

/** Tags the analysis, and the functions that keep parts of it to tell the exports' types. */
function tagging(frontend) {
  return {
    ...frontend,
    lower(analysis, ...rest) {
      const program = frontend.lower(analysis, ...rest);
      for (const holder of [analysis, ...program.exports.map(({ type }) => type)]) {
        holder.tag = new Tag();
      }
      return program;
    },
  };
}

for (const { name, file, fib } of SAMPLES) {
  t.test(`${name}: the analysis is freed before the module is printed`, async (t) => {
    const { frontend } = await import(`../../dist/lib/languages/${name}/index.js`);
    let alive;
    const settings = resolveOptions({
      filename: file,
      runtime: 'import',
      // Called just before printing.
      resolveRuntime(specifier) {
        alive ??= queryObjects(Tag);
        return specifier;
      },
    });
    t.match(compile(fib, tagging(frontend), settings).declarations, /\bfib\b/);
    t.equal(alive, 0);
  });
}
