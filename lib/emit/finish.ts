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
  /** Every name by which the code may use a member of the runtime's objects. */
  mentions: Set<string>;
}

function mentionBy(leaf: t.Node, parent: t.Node): string | undefined {
  if (leaf.type === 'StringLiteral') return leaf.value;
  if (leaf.type !== 'Identifier') return undefined;
  const isAccess = parent.type === 'MemberExpression' || parent.type === 'OptionalMemberExpression';
  const isKey = parent.type === 'ObjectProperty' && parent.key === leaf;
  return isKey || (isAccess && parent.property === leaf) ? leaf.name : undefined;
}

export function finish(
  root: t.Node,
  body: t.Statement[],
  names: Names,
  isTyped: boolean,
): Findings {
  const findings: Findings = { hasLoop: false, mentions: new Set() };
  const flattener = new Flattener(names);
  walk(root, (original, parent) => {
    const node = isTyped ? original : stripTypes(original);
    if (isLeaf(node)) {
      const name = mentionBy(node, parent);
      if (name !== undefined) findings.mentions.add(name);
      return node;
    }
    findings.hasLoop ||= isLoop(node);
    if (hasTooManyArguments(node)) findings.overfull ??= node;
    return flattener.flatten(node, parent);
  });
  body.unshift(...flattener.declarations);
  return findings;
}
