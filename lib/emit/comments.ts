// Carries the source's comments over to the statements that were made from their neighbours.
import type * as t from '@babel/types';
import { decodeText } from '../source/bytes.js';
import type { Position, SourceComment, SourceSet } from '../source/source-set.js';
import { append } from '../structures/collections.js';
import { lastAtMost } from '../structures/search.js';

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

/** A statement, or a method. */
interface Owner {
  pos: Position;
  node: t.Node;
  parent: t.Node;
}

/** A comment on `else if` moves into its branch, which keeps the chain flat. */
function holderFor({ node, parent }: Owner): t.Node {
  const isElseIf = node.type === 'IfStatement' && parent.type === node.type;
  if (!isElseIf || node.consequent.type !== 'BlockStatement') return node;
  return node.consequent.body.at(0) ?? node;
}

/** A comment goes above the first statement of its own line, or else above the next one. */
export class CommentPlacer {
  private readonly comments: SourceComment[];
  private readonly lineStarts: Position[];
  /** For each comment, the first statement from its line on, and before the next comment's. */
  private readonly owners: (Owner | undefined)[];

  constructor(private readonly sources: SourceSet) {
    this.comments = [...sources.comments.values()].sort((a, b) => a.pos - b.pos);
    this.lineStarts = this.comments.map(({ pos }) => sources.fileAt(pos).lineStart(pos));
    this.owners = this.comments.map(() => undefined);
  }

  /** Of several nodes at one position, the outermost must come first. */
  consider(node: t.Node, parent: t.Node): void {
    const pos = node.start ?? undefined;
    if (pos === undefined || (parent.type === 'ForStatement' && parent.init === node)) return;
    const index = lastAtMost(this.lineStarts, pos);
    if (index >= 0 && pos < (this.owners[index]?.pos ?? Infinity)) {
      this.owners[index] = { pos, node, parent };
    }
  }

  /** Gives the comments that end the main file, where no statement is left to take them. */
  attach(): t.CommentLine[] {
    const { comments, owners, sources } = this;
    const closing: t.CommentLine[] = [];
    for (let index = owners.length - 2; index >= 0; index--) owners[index] ??= owners[index + 1];
    comments.forEach(({ pos, text }, index) => {
      const owner = owners[index];
      const file = sources.fileAt(pos);
      const lines = lineComments(decodeText(text.trimEnd().replace(/^\s*\n/, '')));
      if (owner && owner.pos <= file.end) append((holderFor(owner).leadingComments ??= []), lines);
      else if (file === sources.files[0]) append(closing, lines);
    });
    return closing;
  }
}
