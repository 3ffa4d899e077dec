// Builds an application with each real bundler, and runs the result.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as esbuild from 'esbuild';
import { transpile } from 'pentaglot';
import forEsbuild from 'pentaglot/esbuild';
import forRollup from 'pentaglot/rollup';
import forVite from 'pentaglot/vite';
import forWebpack from 'pentaglot/webpack';
import { rollup } from 'rollup';
import t from 'tap';
import * as vite from 'vite';
import webpack from 'webpack';
import { node } from '../support/processes.js';
import { SAMPLES } from '../support/samples.js';

// Each builds app.js into out/app.mjs, and gives the files that it would watch where it tells.
const BUNDLERS = {
  async esbuild(folder, options) {
    await esbuild.build({
      entryPoints: [join(folder, 'app.js')],
      outfile: join(folder, 'out/app.mjs'),
      bundle: true,
      format: 'esm',
      sourcemap: true,
      logLevel: 'silent',
      plugins: [forEsbuild(options)],
    });
  },
  async rollup(folder, options) {
    const bundle = await rollup({
      input: join(folder, 'app.js'),
      plugins: [forRollup(options)],
      onwarn: (warning) => t.fail(warning.message),
    });
    await bundle.write({ file: join(folder, 'out/app.mjs'), sourcemap: true });
    return bundle.watchFiles;
  },
  async vite(folder, options) {
    const lib = { entry: 'app.js', formats: ['es'], fileName: () => 'app.mjs' };
    const build = { lib, outDir: 'out', sourcemap: true, minify: false };
    await vite.build({
      root: folder,
      configFile: false,
      logLevel: 'silent',
      plugins: [forVite(options)],
      build,
    });
  },
  async webpack(folder, options) {
    const config = {
      mode: 'none',
      entry: join(folder, 'app.js'),
      output: { path: join(folder, 'out'), filename: 'app.mjs' },
      devtool: 'source-map',
      plugins: [forWebpack(options)],
    };
    const stats = await new Promise((done, fail) =>
      webpack(config, (error, result) => (error ? fail(error) : done(result))),
    );
    if (stats.hasErrors()) throw stats.compilation.errors[0];
    return [...stats.compilation.fileDependencies];
  },
};

const APPLICATION = {
  ...Object.fromEntries(SAMPLES.map(({ file, fib }) => [file, fib])),
  'user.t': 'use part; answer() return part.answer(); do end',
  parts: { 'part.t': 'module part; public answer() return 42; end' },
  'app.js': `${SAMPLES.map(({ name, file }) => `import { fib as ${name} } from './${file}';`).join('\n')}
    import { answer } from './user.t';
    console.log(${SAMPLES.map(({ name }) => `${name}(12)`)}, answer());`,
};
const PRINTED = `${SAMPLES.map(() => 144).join(' ')} 42\n`;

for (const [name, build] of Object.entries(BUNDLERS)) {
  t.test(`${name} builds an application`, async (t) => {
    const folder = t.testdir(APPLICATION);
    const watched = await build(folder, { dialect: '0.4', includePaths: [join(folder, 'parts')] });
    const output = join(folder, 'out/app.mjs');
    t.same(node([output]), { status: 0, stdout: PRINTED, stderr: '' });
    t.equal(readFileSync(output, 'utf8').match(/function defineProgram/g).length, 1, 'one runtime');
    const { sources } = JSON.parse(readFileSync(`${output}.map`));
    t.ok(
      ['prog.ruri', 'part.t'].every((file) => sources.some((source) => source.endsWith(file))),
      'maps are passed on',
    );
    if (watched) t.ok(watched.includes(join(folder, 'parts/part.t')), 'loaded files are watched');
  });

  t.test(`${name} reports an error at its place`, async (t) => {
    const folder = t.testdir({
      'app.js': "import { f } from './bad.cl'; f();",
      'bad.cl': 'MAIN {\n  OUTN oops }',
    });
    const error = await build(folder).catch((thrown) => thrown);
    const first = error.errors?.[0] ?? error;
    t.match(first.text ?? first.message, "undeclared name 'oops'");
    if (name === 'webpack') t.match(first.message, 'bad.cl:2:8: error');
    else t.match(first.location ?? first.loc, { file: /bad.cl$/, line: 2, column: 7 });
  });
}

t.test('the warnings of a program that is refused are passed on', async (t) => {
  const folder = t.testdir({ 'a.ring': 'ChangeRingKeyword none other\n? )' });
  const failure = await esbuild
    .build({ entryPoints: [join(folder, 'a.ring')], logLevel: 'silent', plugins: [forEsbuild()] })
    .catch((thrown) => thrown);
  t.match(failure.errors, [{ location: { line: 2 } }]);
  t.match(failure.warnings, [{ text: /'none'/, location: { line: 1 } }]);
});

t.test('a loaded file that is missing is watched', async (t) => {
  const folder = t.testdir({ 'app.js': "import './a.ring';", 'a.ring': 'load "later.ring"' });
  const error = await BUNDLERS.rollup(folder).catch((thrown) => thrown);
  t.ok(error.watchFiles.includes(join(folder, 'later.ring')));
});

t.test('include and exclude choose the files', async (t) => {
  const folder = t.testdir({
    'app.js':
      "import kernel from './gpu/kernel.cl'; import { f } from './f.cl'; console.log(kernel, f());",
    'f.cl': 'FUNCTION f() RETURN 7 MAIN {}',
    gpu: { 'kernel.cl': '__kernel' },
  });
  for (const options of [{ exclude: '**/gpu/*.cl' }, { include: /f\.cl$/, dts: true }]) {
    const outfile = join(folder, 'app.mjs');
    const settings = {
      bundle: true,
      format: 'esm',
      loader: { '.cl': 'text' },
      plugins: [forEsbuild(options)],
    };
    await esbuild.build({ entryPoints: [join(folder, 'app.js')], outfile, ...settings });
    t.equal(node([outfile]).stdout, '__kernel 7\n');
  }
  t.match(readFileSync(join(folder, 'f.d.cl.ts'), 'utf8'), 'declare const f');
});

t.test('bundling a compiled program does not start it', async (t) => {
  const folder = t.testdir({
    'app.js': "import program from './prog.js'; console.log(typeof program.run);",
  });
  writeFileSync(
    join(folder, 'prog.js'),
    transpile('main { out "started"; }', { lang: 'ruri' }).code,
  );
  for (const [entry, stdout] of [
    ['app.js', 'function\n'],
    ['prog.js', 'started'],
  ]) {
    const outfile = join(folder, 'out.mjs');
    await esbuild.build({
      entryPoints: [join(folder, entry)],
      outfile,
      bundle: true,
      format: 'esm',
      minify: true,
    });
    t.same(node([outfile]), { status: 0, stdout, stderr: '' }, entry);
  }
});
