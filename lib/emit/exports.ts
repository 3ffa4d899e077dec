import { decodeText } from '../source/bytes.js';
import { toIdentifierName } from './names.js';
import type { Export } from './program.js';

/** `default` is the program itself, and a module with `then` would be mistaken for a promise. */
const NOT_EXPORTABLE = ['default', 'then'];

const MOST_UNDERSCORES = 3;

function withSuffix(name: string, clashes: number): string {
  return clashes > MOST_UNDERSCORES ? `${name}_${clashes}` : name + '_'.repeat(clashes);
}

function isUnchanged({ name }: Export): boolean {
  return toIdentifierName(name) === decodeText(name);
}

/** Gives each export a JavaScript name of its own. One that needs no change keeps its spelling. */
export function spellExports(exports: Export[]): Export[] {
  const taken = new Set(NOT_EXPORTABLE);
  const clashesByName = new Map<string, number>();
  const spell = (each: Export): Export => {
    const wanted = toIdentifierName(each.name);
    let clashes = clashesByName.get(wanted) ?? 0;
    while (taken.has(withSuffix(wanted, clashes))) clashes++;
    const name = withSuffix(wanted, clashes);
    if (clashes > 0) clashesByName.set(wanted, clashes);
    taken.add(name);
    return name === each.name ? each : { ...each, name };
  };
  const unchanged = exports.map((each) => (isUnchanged(each) ? spell(each) : undefined));
  return exports.map((each, index) => unchanged[index] ?? spell(each));
}
