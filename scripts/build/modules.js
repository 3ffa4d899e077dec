import { existsSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { lazyCompilers } from './command-plugins.js';
import { filesBelow } from './files.js';

export const ESBUILD_OPTIONS = { format: 'esm', target: 'es2023', logLevel: 'warning' };

/** The bundles share these with the library, which keeps the package small. */
const GENERATED = ['#compilers/*', '#grammars/*', '#linkable/*', '#text/*'];

/** Compiles each source file to a module of its own, for the bundles and the tests. */
export async function buildModules() {
  const sources = (folder) =>
    filesBelow(folder)
      .filter((path) => /(?<!\.d)\.ts$/.test(path))
      .map((path) => `${folder}/${path}`);
  const entryPoints = [...sources('lib'), ...sources('runtime')];
  for (const folder of ['lib', 'runtime']) {
    const stale = existsSync(`dist/${folder}`) ? filesBelow(`dist/${folder}`) : [];
    for (const path of stale.filter((each) => each.endsWith('.js'))) {
      rmSync(`dist/${folder}/${path}`);
    }
  }
  await build({ ...ESBUILD_OPTIONS, entryPoints, outdir: 'dist', outbase: '.' });
}

/** Empties the folder first, since a chunk's name changes with its contents. */
async function bundleForNode(outdir, options) {
  rmSync(outdir, { recursive: true, force: true });
  await build({
    ...ESBUILD_OPTIONS,
    outdir,
    bundle: true,
    splitting: true,
    platform: 'node',
    external: GENERATED,
    ...options,
  });
}

/** Bundles the library and the plugins, as Node is slow to load hundreds of modules. */
export async function buildLibrary() {
  const plugins = ['esbuild', 'vite', 'rollup', 'webpack', 'register', 'loader'];
  await bundleForNode('dist/library', {
    entryPoints: ['dist/lib/index.js', ...plugins.map((name) => `dist/lib/plugins/${name}.js`)],
    entryNames: '[name]',
    packages: 'external',
  });
}

/** Bundles the command, with a chunk for each language, so that it starts fast. */
export async function buildCommand() {
  await bundleForNode('dist/command', {
    entryPoints: ['dist/lib/cli/main.js'],
    plugins: [lazyCompilers],
    minify: true,
    // The CommonJS dependencies require Node's modules.
    banner: { js: 'const require = process.getBuiltinModule;' },
  });
}

/** Babel's code frame reads `process`, which a browser lacks, so browsers get their own copy. */
export async function buildForBrowsers() {
  await build({
    ...ESBUILD_OPTIONS,
    entryPoints: ['dist/lib/index.js'],
    outfile: 'dist/browser/index.js',
    bundle: true,
    external: GENERATED,
    minify: true,
    define: { 'process.env': '{}' },
  });
}
