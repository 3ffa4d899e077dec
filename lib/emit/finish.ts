// Readies lowered code for printing. A walk through a large program is slow, so there is only one.
import type * as t from '@babel/types';
import type { Compilation } from '../source/compilation.js';
import { LIMITS } from '../source/limits.js';
import { TOO_MANY_ARGUMENTS } from '../source/messages.js';
import type { Position } from '../source/source-set.js';
import type { CommentPlacer } from './comment-placer.js';
import { Flattener } from './flatten.js';
import { Frames } from './frames.js';
import { refuseOutput } from './growth.js';
import type { Names } from './names.js';
import { walk } from './walk.js';

export interface Findings {
  hasLoop: boolean;
  /** Those of `members` that the code may use, by any name or string. */
  mentions: Set<string>;
}

/** Only statements and names have a place, so this looks for the innermost one around a node. */
function placeOf(target: t.Node, root: t.Node): Position | undefined {
  const places = new Map<t.Node, Position | undefined>();
  walk(root, (node, parent) => void places.set(node, node.start ?? places.get(parent)));
  return places.get(target);
}

interface Extras {
  comments?: CommentPlacer;
  /** The names of the members of the runtime's objects. */
  members?: Set<string>;
}

export function finish(
  root: t.Node,
  body: t.Statement[],
  names: Names,
  compilation: Compilation,
  { comments, members }: Extras = {},
): Findings {
  const findings: Findings = { hasLoop: false, mentions: new Set() };
  const flattener = new Flattener(names);
  const frames = new Frames();
  const mention = (name: string): void => {
    if (members?.has(name)) findings.mentions.add(name);
  };
  const checkArity = (list: t.Node[], node: t.Node): void => {
    if (list.length > LIMITS.arguments) {
      refuseOutput(placeOf(node, root), TOO_MANY_ARGUMENTS, compilation);
    }
  };
  walk(root, (node, parent, owner) => {
    switch (node.type) {
      case 'Identifier':
      case 'NumericLiteral':
      case 'AssignmentExpression':
        return node;
      case 'CallExpression':
        checkArity(node.arguments, node);
        return flattener.expression(node, parent);
      case 'BinaryExpression':
      case 'LogicalExpression':
      case 'ConditionalExpression':
      case 'UnaryExpression':
      case 'TSAsExpression':
        return flattener.expression(node, parent);
      case 'StringLiteral':
        mention(node.value);
        return node;
      case 'MemberExpression':
        if (node.property.type === 'Identifier') mention(node.property.name);
        return node;
      case 'ObjectProperty':
        if (node.key.type === 'Identifier') mention(node.key.name);
        return node;
      case 'OptionalCallExpression':
      case 'NewExpression':
        checkArity(node.arguments, node);
        return node;
      case 'IfStatement': {
        const flat = flattener.ifChain(node, parent);
        comments?.consider(flat, parent, owner);
        return flat;
      }
      case 'VariableDeclaration':
      case 'ClassDeclaration':
        frames.note(node, parent, owner);
        break;
      case 'FunctionDeclaration':
        frames.note(node, parent, owner);
        checkArity(node.params, node);
        break;
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
      case 'ClassMethod':
        checkArity(node.params, node);
        break;
      case 'WhileStatement':
      case 'DoWhileStatement':
      case 'ForStatement':
        findings.hasLoop = true;
    }
    comments?.consider(node, parent, owner);
    return node;
  });
  frames.fitOnTheStack();
  body.unshift(...flattener.declarations);
  return findings;
}
