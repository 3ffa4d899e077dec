import t from 'tap';
import { command } from '../support/processes.js';
import { SAMPLES } from '../support/samples.js';
import { installIn, tsc } from '../support/typescript.js';

t.test('declarations need nothing installed, and catch mistakes', async (t) => {
  const imports = SAMPLES.map(({ name, file }) => `import * as ${name} from './${file}';`);
  const uses = SAMPLES.map(
    ({ name }) => `
      ${name}.fib(10);
      const ${name}Output: string = ${name}.default.run({ stdin: '' }).stdout;
      ${name}.default.instantiate().exports.fib(10);
      // @ts-expect-error: there is no such export
      ${name}.fob(10);
      // @ts-expect-error: an argument is missing
      ${name}.fib();`,
  );
  const cwd = t.testdir({
    ...Object.fromEntries(SAMPLES.map(({ file, fib }) => [file, fib])),
    'package.json': '{ "type": "module" }',
    'app.ts': [
      ...imports,
      "import { fib } from './out/a.js';",
      'const result: number = fib(1);',
      ...uses,
    ].join('\n'),
  });
  t.equal(command(['types', ...SAMPLES.map(({ file }) => file)], { cwd }).status, 0);
  t.equal(command(['prog.t', '-o', 'out/a.js', '--dts'], { cwd }).status, 0);
  t.equal(tsc(cwd, ['--noEmit', '--allowArbitraryExtensions', 'app.ts']), '');
});

t.test("the package's own types are complete", async (t) => {
  const source =
    "import { transpile } from 'pentaglot'; const code: string = transpile('', { lang: 'cl' }).code;";
  t.equal(tsc(installIn(t.testdir({ 'app.ts': source })), ['--noEmit', 'app.ts']), '');
});
