// Readies lowered code for printing. A walk through a large program is slow, so there is only one.
import type * as t from '@babel/types';
import type { Compilation } from '../source/compilation.js';
import { Flattener } from './flatten.js';
import type { Names } from './names.js';
import { SizeCheck } from './size-check.js';
import { spellString } from './strings.js';
import { stripTypes } from './strip-types.js';
import { isLoop, walk } from './walk.js';

export interface Findings {
  hasLoop: boolean;
  /** Every name by which the code may use a member of the runtime's objects. */
  mentions: Set<string>;
}

function namesMember(name: t.Identifier, parent: t.Node): boolean {
  const { type } = parent;
  if (type === 'ObjectProperty') return parent.key === name;
  return (
    (type === 'MemberExpression' || type === 'OptionalMemberExpression') && parent.property === name
  );
}

export function finish(
  root: t.Node,
  body: t.Statement[],
  names: Names,
  isTyped: boolean,
  compilation: Compilation,
): Findings {
  const findings: Findings = { hasLoop: false, mentions: new Set() };
  const flattener = new Flattener(names);
  const size = new SizeCheck(root, compilation);
  walk(root, (original, parent, depth) => {
    const node = isTyped ? original : stripTypes(original);
    switch (node.type) {
      case 'NumericLiteral':
        return node;
      case 'Identifier':
        size.addText(node.name.length, parent);
        if (namesMember(node, parent)) findings.mentions.add(node.name);
        return node;
      case 'StringLiteral': {
        const raw = spellString(node.value);
        size.addText(raw.length, parent);
        node.extra = { raw, rawValue: node.value };
        findings.mentions.add(node.value);
        return node;
      }
    }
    size.addNode(node, parent, depth);
    findings.hasLoop ||= isLoop(node);
    return flattener.flatten(node, parent);
  });
  body.unshift(...flattener.declarations);
  return findings;
}
