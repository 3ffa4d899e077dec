// What the bundled command leaves out, so that it starts sooner.
import { readFileSync } from 'node:fs';
import { VISITOR_KEYS } from '@babel/types';
import validators from '@babel/types/lib/validators/generated/index.js';
import { dataExpression } from './files.js';

/**
 * Few programs carry a compiler, so the command reads that long text only when it is asked for.
 * An import cannot wait until then, but the module is little more than one JSON string.
 */
export const lazyCompilers = {
  name: 'lazy-compilers',
  setup(bundler) {
    const namespace = 'lazy';
    bundler.onResolve({ filter: /^#compilers\// }, ({ path }) => ({ path, namespace }));
    bundler.onLoad({ filter: /./, namespace }, ({ path }) => ({
      contents: `import { readFileSync } from 'node:fs';
        export default () => {
          const code = readFileSync(new URL(import.meta.resolve('${path}')), 'utf8');
          return JSON.parse(code.slice(code.indexOf('"'), code.lastIndexOf(';')));
        };`,
    }));
  },
};

/** The generator needs `traverseFast` only for an option that we do not set. */
const KEPT = new Set([...Object.keys(validators), 'VISITOR_KEYS', 'traverseFast']);

/** Stops the build where a file, ours or the generator's, takes anything else from Babel's types. */
function checkNames(importer) {
  const taken = /\{([^{}]*)\} (?:= _t;|from "@babel\/types")/.exec(readFileSync(importer, 'utf8'));
  if (!taken?.[1].match(/\w+/g).every((name) => KEPT.has(name))) {
    throw new Error(`${importer} needs more of @babel/types than the command has`);
  }
}

/** Loading the builders and the definitions of `@babel/types` would take a fifth of a short run. */
export const leanBabelTypes = {
  name: 'lean-babel-types',
  setup(bundler) {
    const namespace = 'lean';
    bundler.onResolve({ filter: /^@babel\/types$/ }, ({ path, importer }) => {
      checkNames(importer);
      return { path, namespace };
    });
    bundler.onLoad({ filter: /./, namespace }, () => ({
      resolveDir: '.',
      contents: `module.exports = {
        ...require('@babel/types/lib/validators/generated/index.js'),
        VISITOR_KEYS: ${dataExpression(VISITOR_KEYS)},
      };`,
    }));
  },
};
