// With ALL_TYPESCRIPT=1 this takes every case and benchmark, and not just a sample.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transpile } from 'pentaglot';
import t from 'tap';
import { compileCase, readCases } from '../../conformance/runner.js';
import { node, ROOT } from '../support/processes.js';
import { SAMPLES } from '../support/samples.js';
import { installIn, tsc } from '../support/typescript.js';

const takesAll = Boolean(process.env.ALL_TYPESCRIPT);
if (takesAll) t.setTimeout(3_600_000);

const programs = SAMPLES.flatMap(({ name }) =>
  (takesAll ? ['test/cases', 'bench'] : ['test/cases']).flatMap((parent) => {
    const folder = join(ROOT, parent, name);
    const cases = readCases(folder).filter((test) => test.reject === undefined && !test.merge);
    const chosen = takesAll
      ? cases
      : cases.filter((_, index) => index % Math.ceil(cases.length / 4) === 1);
    return chosen.map((test) => ({
      test,
      folder,
      name: `${parent}-${name}-${test.file}`.replaceAll('/', '-'),
    }));
  }),
);

t.test('TypeScript output passes tsc --strict, and prints what the JavaScript does', async (t) => {
  const project = installIn(t.testdir());
  for (const { test, folder, name } of programs) {
    const { code } = compileCase(test, folder, { target: 'ts' });
    t.notMatch(code, /^\s*\/\/\s*@ts-|(?::|\bas) any\b[^\w ]/m, `${name} is fully typed`);
    writeFileSync(join(project, `${name}.ts`), code);
    writeFileSync(join(project, `${name}.mjs`), compileCase(test, folder).code);
  }
  t.equal(
    tsc(
      project,
      programs.map(({ name }) => `${name}.ts`),
    ),
    '',
  );
  for (const { test, folder, name } of programs) {
    const options = {
      cwd: project,
      input: test.stdin ? readFileSync(join(folder, test.stdin)) : '',
    };
    t.same(
      node([`${name}.js`, ...(test.args ?? [])], options),
      node([`${name}.mjs`, ...(test.args ?? [])], options),
      name,
    );
  }
});

const UNUSUAL_FLOWS = {
  'comparisons.t':
    'var G; f() G := G + 1; do if (G = 0) do f(); if (G = 1) G := 3 /\\ 5; end if (1 = 2) f(); halt 0; end',
  'after-bye.ring': 'words = ["a"] bye for i = 1 to len(words) ? upper(words[i]) next',
  'after-return.ring': '? f() + 1\nfunc f() return 1 ? "never"',
  'never-set.ring': 'c = "a" c = upper(c) for c in unset ? c next',
  'never-updated.ring': 'a = unset a += len("a") b = unset b *= len("b")',
  'not-a-number.ring': 's = "a" l = [] try s++ catch l -= len(s) done',
  'own-continuation.pasm': 'newclass P2, "A"\nset S1, "m"\ncallmethod P2, S1, P1\nend\n',
  'no-result.ring':
    'f("a") x = g() f(x) f(g())\nfunc f c ? c[1] + upper(c)\nfunc g return unset + 1',
};

t.test("what TypeScript's narrowing would refuse", async (t) => {
  const project = installIn(t.testdir());
  const files = Object.entries(UNUSUAL_FLOWS).map(([filename, source]) => {
    const { code } = transpile(source, { filename, target: 'ts' });
    writeFileSync(join(project, `${filename}.ts`), code);
    return `${filename}.ts`;
  });
  t.equal(tsc(project, ['--noEmit', ...files]), '');
});

t.test("classes with the names of TypeScript's types", async (t) => {
  const project = installIn(t.testdir());
  const names = 'any bigint boolean never number object string symbol unknown'.split(' ');
  const source = [
    ...names.map((name) => `? classname(new ${name})`),
    ...names.map((name) => `class ${name} size = 1`),
  ].join('\n');
  writeFileSync(
    join(project, 'a.ts'),
    transpile(source, { filename: 'a.ring', target: 'ts' }).code,
  );
  t.equal(tsc(project, ['a.ts']), '');
  t.equal(node(['a.js'], { cwd: project }).stdout, `${names.join('\n')}\n`);
});
