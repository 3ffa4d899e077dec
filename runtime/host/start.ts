import type { Program } from './interface.js';

function isEntryPoint(url: string | undefined): boolean {
  try {
    const { createRequire } = process.getBuiltinModule('node:module');
    const { fileURLToPath } = process.getBuiltinModule('node:url');
    return url !== undefined && createRequire(url).resolve(process.argv[1]) === fileURLToPath(url);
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
