// `load_bytecode`. The compiler has put every file that it could find into the program.
import { perInstance } from '../../host/host.js';
import { fail } from '../errors.js';
import { type Str, textOf } from '../strings/str.js';

const libraries = perInstance(() => new Map<string, () => void>());

/** One file goes by any of its extensions. */
export function libraryKey(name: string): string {
  return name.replace(/\.(?:pbc|pir|imc|pasm)$/, '');
}

/** @param names each way in which the program names the file, with no extension */
export function provideLibrary(names: string[], load: () => void): void {
  let isLoaded = false;
  const loadOnce = (): void => {
    if (isLoaded) return;
    isLoaded = true;
    load();
  };
  for (const name of names) libraries().set(name, loadOnce);
}

/** A file that does not compile is an error only when it is loaded. */
export function refuseLibrary(names: string[], reason: string): void {
  for (const name of names) libraries().set(name, () => fail('E_SyntaxError', reason));
}

export function loadBytecode(name: Str): void {
  const load = libraries().get(libraryKey(textOf(name)));
  if (!load) {
    fail('E_LibraryNotLoadedError', `"load_bytecode" couldn't find file '${textOf(name)}'`);
  }
  load();
}
