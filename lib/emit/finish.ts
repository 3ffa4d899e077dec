// Readies lowered code for printing. A walk through a large program is slow, so there is only one.
import type * as t from '@babel/types';
import type { Compilation } from '../source/compilation.js';
import { LIMITS } from '../source/limits.js';
import { TOO_MANY_ARGUMENTS, TOO_MUCH_OUTPUT } from '../source/messages.js';
import type { Position } from '../source/source-set.js';
import { Flattener } from './flatten.js';
import type { Names } from './names.js';
import { spellString } from './strings.js';
import { stripTypes } from './strip-types.js';
import { isLoop, walk } from './walk.js';

export interface Findings {
  hasLoop: boolean;
  /** Every name by which the code may use a member of the runtime's objects. */
  mentions: Set<string>;
}

const INDENT = 2;

function namesMember(name: t.Identifier, parent: t.Node): boolean {
  const { type } = parent;
  if (type === 'ObjectProperty') return parent.key === name;
  return (
    (type === 'MemberExpression' || type === 'OptionalMemberExpression') && parent.property === name
  );
}

/** V8 cannot parse or run a call that has too many arguments. */
function arityOf(node: t.Node): number {
  switch (node.type) {
    case 'CallExpression':
    case 'OptionalCallExpression':
    case 'NewExpression':
      return node.arguments.length;
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
    case 'ClassMethod':
    case 'ObjectMethod':
      return node.params.length;
    default:
      return 0;
  }
}

/** Only statements and names have a place, so this looks for the innermost one around a node. */
function placeOf(target: t.Node, root: t.Node): Position | undefined {
  const places = new Map<t.Node, Position | undefined>();
  walk(root, (node, parent) => void places.set(node, node.start ?? places.get(parent)));
  return places.get(target);
}

export function finish(
  root: t.Node,
  body: t.Statement[],
  names: Names,
  isTyped: boolean,
  { sources, report }: Compilation,
): Findings {
  const findings: Findings = { hasLoop: false, mentions: new Set() };
  const flattener = new Flattener(names);
  const refuse = (node: t.Node, message: string): never =>
    report.fatal(placeOf(node, root) ?? sources.files[0].start, message);
  let bytes = 0;
  walk(root, (original, parent, depth) => {
    const node = isTyped ? original : stripTypes(original);
    if (bytes > LIMITS.outputBytes) refuse(parent, TOO_MUCH_OUTPUT);
    switch (node.type) {
      case 'NumericLiteral':
        return node;
      case 'Identifier':
        bytes += node.name.length;
        if (namesMember(node, parent)) findings.mentions.add(node.name);
        return node;
      case 'StringLiteral': {
        const raw = spellString(node.value);
        bytes += raw.length;
        node.extra = { raw, rawValue: node.value };
        findings.mentions.add(node.value);
        return node;
      }
    }
    if (parent.type === 'BlockStatement' || parent.type === 'SwitchCase') bytes += depth * INDENT;
    findings.hasLoop ||= isLoop(node);
    if (arityOf(node) > LIMITS.arguments) refuse(original, TOO_MANY_ARGUMENTS);
    return flattener.flatten(node, parent);
  });
  body.unshift(...flattener.declarations);
  return findings;
}
