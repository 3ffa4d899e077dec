import type { Program } from './interface.js';

function isEntryPoint(url: string | undefined): boolean {
  if (url === undefined) return false;
  try {
    const path = process.getBuiltinModule('node:url').fileURLToPath(url);
    const asked = process.argv[1];
    // Only a link or a name with no extension needs Node's resolver, which is slow to load.
    if (asked === path) return true;
    const found = process.getBuiltinModule('node:module').createRequire(url).resolve(asked);
    // Under --preserve-symlinks-main the resolver keeps a link, and an import does not.
    return found === path || process.getBuiltinModule('node:fs').realpathSync(found) === path;
  } catch {
    // This is a browser, or Node was given no file.
    return false;
  }
}

/**
 * Starts the program where its module is what Node was asked to run. Inside an application's
 * bundle the URL is the entry point too, but then the default export is not this program.
 */
export function startIfMain(program: Program<unknown, unknown>, url: string): void {
  if (!isEntryPoint(url)) return;
  import(/* @vite-ignore */ /* webpackIgnore: true */ url).then(
    (entry) => entry.default === program && program.start(process.argv.slice(2), url),
    // An application that fails to load reports that itself.
    () => undefined,
  );
}
