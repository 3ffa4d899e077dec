// V8 cannot parse or run a call that has too many arguments.
import type * as t from '@babel/types';
import type { Compilation } from '../source/compilation.js';
import { LIMITS } from '../source/limits.js';
import { TOO_MANY_ARGUMENTS } from '../source/messages.js';
import type { Position } from '../source/source-set.js';
import { walk } from './walk.js';

function arityOf(node: t.Node): number {
  if (node.type === 'CallExpression') return node.arguments.length;
  return 'params' in node ? node.params.length : 0;
}

export function hasTooManyArguments(node: t.Node): boolean {
  return arityOf(node) > LIMITS.arguments;
}

/** Only statements and names have a place, so this looks for the innermost one around a node. */
function placeOf(target: t.Node, root: t.Node): Position | undefined {
  const places = new Map<t.Node, Position | undefined>();
  walk(root, (node, parent) => void places.set(node, node.start ?? places.get(parent)));
  return places.get(target);
}

export function refuseArguments(
  node: t.Node,
  root: t.Node,
  { sources, report }: Compilation,
): never {
  return report.fatal(placeOf(node, root) ?? sources.files[0].start, TOO_MANY_ARGUMENTS);
}
