// Builds the playground into dist/playground and serves it on loopback. --build only builds.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { parse } from 'node:path';
import { parseArgs } from 'node:util';
import { context } from 'esbuild';
import { LANGUAGES } from 'pentaglot';

process.chdir(`${import.meta.dirname}/..`);
const { values } = parseArgs({
  options: { build: { type: 'boolean' }, port: { type: 'string', default: '8000' } },
});

const examples = readdirSync('examples').flatMap((file) => {
  const { name, ext } = parse(file);
  const language = LANGUAGES.find(({ extensions }) => extensions.includes(ext))?.name;
  const read = (path) =>
    existsSync(`examples/${path}`) ? readFileSync(`examples/${path}`, 'utf8') : '';
  return language ? [{ file, language, source: read(file), input: read(`${name}.in`) }] : [];
});

const outdir = 'dist/playground';
const site = await context({
  entryPoints: [
    'index.html',
    'style.css',
    'main.ts',
    'compiler-worker.ts',
    'program-worker.ts',
  ].map((file) => `playground/${file}`),
  outdir,
  bundle: true,
  minify: true,
  format: 'esm',
  loader: { '.html': 'copy' },
  define: { EXAMPLES: JSON.stringify(examples) },
  logLevel: 'warning',
});
await site.rebuild();

if (values.build) {
  await site.dispose();
  console.log(`The playground is in ${outdir}.`);
} else {
  const { port } = await site.serve({
    host: '127.0.0.1',
    port: Number(values.port),
    servedir: outdir,
  });
  console.log(`The playground is at http://127.0.0.1:${port}/`);
}
