// Prepares each runtime for lib/emit/link.ts, so that compiling a program needs no bundler.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { cached, dataExpression, write } from './files.js';
import { ESBUILD_OPTIONS } from './modules.js';

/** The folders of runtime/ that are parts of the others. */
const SHARED = ['host', 'libc'];

async function bundle(entry, options) {
  const { outputFiles } = await build({
    ...ESBUILD_OPTIONS,
    entryPoints: [entry],
    bundle: true,
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

/** The compiler that a program carries is a function's body: it costs little until it is called. */
async function embeddedCompiler(language) {
  const entry = `dist/lib/languages/${language}/embedded.js`;
  if (!existsSync(entry)) return undefined;
  const code = await bundle(entry, {
    format: 'iife',
    globalName: 'compiler',
    platform: 'browser',
    minify: true,
    legalComments: 'eof',
  });
  // Babel's code frame reads the environment, and a browser has no `process`.
  return `const process = { env: {}, cwd: () => '/' };\n${code}return compiler;`;
}

/** The types stay private to a declaration file, where their names cannot clash with an export's. */
function publicTypes(name) {
  const paths = ['host', name].map((folder) => `runtime/${folder}/interface.ts`).filter(existsSync);
  const text = paths.map((path) => readFileSync(path, 'utf8')).join('\n');
  return text.replace(/^(?:import [^;]*;|\/\/.*)\n+/gm, '').replace(/^export /gm, '');
}

/** The compiler's text is stored once, for programs that inline it and for those that import it. */
function writeCompiler(name, compiler) {
  write(
    `dist/generated/compilers/${name}.js`,
    `export default () => ${JSON.stringify(compiler)};\n`,
  );
  write(
    `dist/generated/embedded/${name}.js`,
    `import text from '../compilers/${name}.js';\nexport default () => new Function(text())();\n`,
  );
}

export async function buildLinkableRuntimes() {
  const splitter = ['declarations.js', 'members.js'].map((file) =>
    readFileSync(new URL(file, import.meta.url), 'utf8'),
  );
  for (const name of readdirSync('runtime').filter((folder) => !SHARED.includes(folder))) {
    const code = await bundle(`runtime/${name}/index.ts`, { platform: 'neutral' });
    const types = publicTypes(name);
    const parts = await cached(`runtime-${name}`, [code, types, splitter], async () => {
      const { splitDeclarations } = await import('./declarations.js');
      return splitDeclarations(code, types.match(/\w+(?=\??[:(])/g));
    });
    const data = dataExpression({ name, ...parts, types });
    write(`dist/generated/linkable/${name}.js`, `export default ${data};\n`);
    // Parrot is the machine, and PIR its language.
    const compiler = await embeddedCompiler(name === 'parrot' ? 'pir' : name);
    if (compiler) writeCompiler(name, compiler);
  }
}
