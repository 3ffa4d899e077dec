import { decodeText } from '../source/bytes.js';
import { toIdentifierName } from './names.js';
import type { Export } from './program.js';

/** `default` is the program itself, and a module with `then` would be mistaken for a promise. */
const NOT_EXPORTABLE = ['default', 'then'];

/** Gives each export a JavaScript name of its own. One that needs no change keeps its spelling. */
export function spellExports(exports: Export[]): Export[] {
  const isUnchanged = ({ name }: Export): boolean => toIdentifierName(name) === decodeText(name);
  const taken = new Set(NOT_EXPORTABLE);
  const spellings = new Map<Export, string>();
  for (const each of [...exports.filter(isUnchanged), ...exports]) {
    if (spellings.has(each)) continue;
    let name = toIdentifierName(each.name);
    while (taken.has(name)) name += '_';
    taken.add(name);
    spellings.set(each, name);
  }
  return exports.map((each) => ({ ...each, name: spellings.get(each) ?? each.name }));
}
