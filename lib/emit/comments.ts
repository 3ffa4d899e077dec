// Carries the source's comments over to the statements that were made from their neighbours.
import type * as t from '@babel/types';
import { decodeText } from '../source/bytes.js';
import type { Position, SourceSet } from '../source/source-set.js';
import { lastAtMost } from '../structures/search.js';
import { isStatement, walk } from './walk.js';

/** Words to which tools that read JavaScript would react. */
const DIRECTIVES = /^(\s*)(\/|[#@]\s*source|@ts-|@jsx|[#@]__)/;

/** Makes line comments of Unicode text, such that nothing in it can end or steer anything. */
export function lineComments(text: string): t.CommentLine[] {
  return text.split(/\r\n|[\n\r\u2028\u2029]/).map((line) => {
    const inert = line
      .replace(/[\0-\x08\v-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g, '\ufffd')
      .replace(/<(?=\/script|!--)/gi, '<\\')
      .replace(DIRECTIVES, '$1\\$2')
      .trimEnd();
    return { type: 'CommentLine', value: /^\S/.test(inert) ? ` ${inert}` : inert };
  });
}

/** The outermost statement at each position. */
function statementsByPosition(root: t.Node): Map<Position, t.Node> {
  const statements = new Map<Position, t.Node>();
  walk(root, (node) => {
    const canHoldComment = isStatement(node) || /^(?:Object|Class)Method$/.test(node.type);
    const pos = node.start ?? undefined;
    if (canHoldComment && pos !== undefined && !statements.has(pos)) statements.set(pos, node);
    return undefined;
  });
  return statements;
}

/** A comment goes above the first statement of its own line, or else above the next one. */
export function attachComments(root: t.Node, sources: SourceSet): void {
  if (sources.comments.size === 0) return;
  const statements = statementsByPosition(root);
  const positions = [...statements.keys()].sort((a, b) => a - b);

  for (const { pos, text } of [...sources.comments.values()].sort((a, b) => a.pos - b.pos)) {
    const file = sources.fileAt(pos);
    const owner = positions[lastAtMost(positions, file.lineStart(pos) - 1) + 1];
    const statement = owner <= file.end ? statements.get(owner) : undefined;
    if (!statement) continue;
    statement.leadingComments ??= [];
    for (const line of lineComments(decodeText(text.trimEnd().replace(/^\s*\n/, '')))) {
      statement.leadingComments.push(line);
    }
  }
  braceCommentedBodies(root);
}

/** Babel would print the comment between `if (...)` and a body that has no braces. */
function braceCommentedBodies(root: t.Node): void {
  walk(root, (node, parent) => {
    if (parent.type !== 'IfStatement' || !node.leadingComments || !isStatement(node)) return node;
    if (node.type === 'IfStatement' && node.consequent.type === 'BlockStatement') {
      // A comment on `else if` moves into its branch, which keeps the chain flat.
      const [first] = node.consequent.body;
      if (first) {
        first.leadingComments = [...node.leadingComments, ...(first.leadingComments ?? [])];
      }
      node.leadingComments = null;
      return node;
    }
    return { type: 'BlockStatement', body: [node], directives: [] };
  });
}
