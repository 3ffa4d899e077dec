import { readdirSync, readFileSync } from 'node:fs';
import { cached, write } from './files.js';
import { quickParser } from './quick-parser.js';

/** Every grammar is compiled together with these shared rules and functions. */
const COMMON = 'grammars/common.peggy';

/** A change to one of these changes every parser. */
const GENERATORS = ['grammars', 'quick-parser', 'first-bytes', 'hoist-rules', 'unused-lists'].map(
  (name) => readFileSync(new URL(`${name}.js`, import.meta.url), 'utf8'),
);

async function generate(sources) {
  const { default: peggy } = await import('peggy');
  const allowedStartRules = /^\/\/ start: (.*)/m.exec(sources[0].text)?.[1].split(', ');
  try {
    return peggy.generate(sources, {
      output: 'source',
      format: 'es',
      allowedStartRules,
      plugins: [quickParser],
    });
  } catch (error) {
    console.error(error.format?.(sources) ?? error.message);
    process.exit(1);
  }
}

export async function buildGrammars() {
  for (const file of readdirSync('grammars')) {
    if (`grammars/${file}` === COMMON) continue;
    const sources = [`grammars/${file}`, COMMON].map((source) => ({
      source,
      text: readFileSync(source, 'utf8'),
    }));
    const parser = await cached(file, [sources, GENERATORS], () => generate(sources));
    write(`dist/generated/grammars/${file.replace(/\.peggy$/, '.js')}`, parser);
  }
}
