// V8 cannot parse or run a call that has too many arguments.
import type * as t from '@babel/types';
import type { Reporter } from '../source/diagnostics.js';
import { LIMITS } from '../source/limits.js';
import { TOO_MANY_ARGUMENTS } from '../source/messages.js';
import type { Position } from '../source/source-set.js';
import * as b from './builders.js';
import { walk } from './walk.js';

function arityOf(node: t.Node): number {
  if (node.type === 'CallExpression') return node.arguments.length;
  return 'params' in node ? node.params.length : 0;
}

/** Only statements and names have a place, so this looks for the innermost one around a node. */
function placeOf(target: t.Node, root: t.Node): Position | undefined {
  const places = new Map<t.Node, Position | undefined>();
  walk(root, (node, parent) => void places.set(node, node.start ?? places.get(parent)));
  return places.get(target);
}

export function checkArity(body: t.Statement[], start: Position, report: Reporter): void {
  const root = b.block(body);
  walk(root, (node) => {
    if (arityOf(node) <= LIMITS.arguments) return undefined;
    return report.fatal(placeOf(node, root) ?? start, TOO_MANY_ARGUMENTS);
  });
}
