import { transpile } from 'pentaglot';
import { SourceMapConsumer } from 'source-map';
import t from 'tap';
import { SAMPLES } from '../support/samples.js';

/** Where the first match in the output came from. A group in the pattern is the place to look. */
async function originOf({ code, map }, pattern) {
  const match = new RegExp(pattern, 'd').exec(code);
  const above = code.slice(0, match.indices.at(-1)[0]).split('\n');
  const place = { line: above.length, column: above.at(-1).length };
  return SourceMapConsumer.with(map, null, (consumer) => consumer.originalPositionFor(place));
}

const lineOf = (source, pattern) => source.split('\n').findIndex((line) => pattern.test(line)) + 1;

for (const { name, file, fib } of SAMPLES) {
  for (const options of [{ runtime: 'inline' }, { runtime: 'import' }, { target: 'ts' }]) {
    t.test(`${name}, ${Object.values(options)}`, async (t) => {
      const result = transpile(fib, { filename: file, ...options });
      t.same(result.map.sourcesContent, [fib]);
      t.match(await originOf(result, /function (fib)\(/), { source: file, line: 3, name: 'fib' });
      t.match(await originOf(result, /function fib\([^]*?(if) \(n/), {
        line: lineOf(fib, /if \(?n/i),
      });
      t.match(await originOf(result, /function fib\([^]*?(fib)\$?\(/), {
        line: lineOf(fib, /fib\((?:n - 1|\$I0)/),
      });
      t.equal(
        (await originOf(result, /const (program)/)).source,
        null,
        'what we wrote maps to nothing',
      );
    });
  }
}

const LOADS = [
  [
    'main.t',
    'use part; do part.answer(); end',
    'part.t',
    'module part;\n\npublic answer() return 4242;\nend',
  ],
  ['main.ring', 'load "part.ring"\n? answer()', 'part.ring', '\nfunc answer\n  return 4242'],
  ['main.pir', '.include "part.pir"', 'part.pir', '\n.sub answer\n  .return (4242)\n.end\n'],
];

for (const [filename, source, part, content] of LOADS) {
  t.test(`a file that ${filename} loads`, async (t) => {
    const result = transpile(source, {
      filename,
      readFile: (path) => (path.endsWith(part) ? content : undefined),
    });
    t.match(await originOf(result, /4242/), { source: part, line: 3 });
  });
}

t.test("a macro's code maps to its body, and keeps the comments there", async (t) => {
  const source = `.macro define(value)
.sub answer
  # The one that we want.
  .return (.value)
  # Nothing is left to do.
.end
.endm
.define(4242)
`;
  const result = transpile(source, { filename: 'main.pir', runtime: 'import' });
  t.match(await originOf(result, /function (answer)\(/), { line: 2, name: 'answer' });
  t.match(await originOf(result, /(return) 4242/), { source: 'main.pir', line: 4, column: 2 });
  t.match(result.code, /The one that we want\.\s+return 4242;\s+\/\/ Nothing is left to do\.\s+}/);
});
