import { decodeText } from '../source/bytes.js';
import { toIdentifierName } from './names.js';
import type { Export } from './program.js';

/** `default` is the program itself, and a module with `then` would be mistaken for a promise. */
const NOT_EXPORTABLE = ['default', 'then'];

const MOST_UNDERSCORES = 3;

function withSuffix(name: string, clashes: number): string {
  return clashes > MOST_UNDERSCORES ? `${name}_${clashes}` : name + '_'.repeat(clashes);
}

/** Gives each export a JavaScript name of its own. One that needs no change keeps its spelling. */
export function spellExports(exports: Export[]): Export[] {
  const isUnchanged = ({ name }: Export): boolean => toIdentifierName(name) === decodeText(name);
  const taken = new Set(NOT_EXPORTABLE);
  const clashesByName = new Map<string, number>();
  const spellings = new Map<Export, string>();
  for (const each of new Set([...exports.filter(isUnchanged), ...exports])) {
    const wanted = toIdentifierName(each.name);
    let clashes = clashesByName.get(wanted) ?? 0;
    while (taken.has(withSuffix(wanted, clashes))) clashes++;
    const name = withSuffix(wanted, clashes);
    if (clashes > 0) clashesByName.set(wanted, clashes);
    taken.add(name);
    spellings.set(each, name);
  }
  return exports.map((each) => ({ ...each, name: spellings.get(each) ?? each.name }));
}
