import t from 'tap';
import { errorsOf, run } from '../support/programs.js';
import { SAMPLES } from '../support/samples.js';

for (const { name, file, comment, prints, sum, chain, nested } of SAMPLES) {
  t.test(name, async (t) => {
    const output = async (source) => (await run(file, source)).stdout;
    const remarks = comment('x'.repeat(1020)).repeat(16 * 1024);
    t.equal(await output(remarks + prints('k')), 'k', '16 MB of source');
    t.match(errorsOf(file, Buffer.alloc(33 << 20, ' '))[0], /larger than the limit of 32 MB/);
    t.equal(await output(chain(5000)), 'k', 'a long chain of tests');
    if (!nested) return;
    t.equal(await output(sum(20_000)), 'k', 'a long sum');
    t.equal(await output(nested(200)), 'k', '200 levels of statements, then 200 of expressions');
    t.match(errorsOf(file, nested(50_000))[0], /nests too deeply.*200 levels/);
    t.equal(errorsOf(file, nested(200).replace('+ (', '+ ] (')).length, 1, 'an error deep down');
  });
}

t.test('too much code', async (t) => {
  const source = `MAIN { ${'EXIT;'.repeat(2_000_001)} }`;
  t.match(errorsOf('a.cl', source)[0], /limit of 2000000 constructs/);
});

t.test('static memory', async (t) => {
  t.match(
    errorsOf('a.t', 'var a,\n v[200000000]; do end')[0],
    /^2:2 .*static memory exceeds the limit/,
  );
  t.match(
    errorsOf('a.cl', 'GLOBAL v[20000000] MAIN {}')[0],
    /^1:8 .*static memory exceeds the limit/,
  );
});

t.test('errors stop at a hundred', async (t) => {
  t.equal(errorsOf('a.cl', `MAIN { ${'x = 1;\n'.repeat(500)} }`).length, 100);
});
