// What the bundled command leaves out, so that it starts sooner.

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
