// Readies lowered code for printing. A walk through a large program is slow, so there is only one.
import type * as t from '@babel/types';
import { hasTooManyArguments } from './arity.js';
import { Flattener } from './flatten.js';
import type { Names } from './names.js';
import { stripTypes } from './strip-types.js';
import { isLeaf, isLoop, walk } from './walk.js';

export interface Findings {
  hasLoop: boolean;
  /** A call or a function with too many arguments. */
  overfull?: t.Node;
}

export function finish(
  root: t.Node,
  body: t.Statement[],
  names: Names,
  isTyped: boolean,
): Findings {
  const findings: Findings = { hasLoop: false };
  const flattener = new Flattener(names);
  walk(root, (original, parent) => {
    const node = isTyped ? original : stripTypes(original);
    if (isLeaf(node)) return node;
    findings.hasLoop ||= isLoop(node);
    if (hasTooManyArguments(node)) findings.overfull ??= node;
    return flattener.flatten(node, parent);
  });
  body.unshift(...flattener.declarations);
  return findings;
}
