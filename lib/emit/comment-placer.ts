// Carries the source's comments over to the statements that were made from their neighbours.
import type * as t from '@babel/types';
import { decodeText } from '../source/bytes.js';
import { matchAt } from '../source/patterns.js';
import type { Position, SourceComment, SourceFile, SourceSet } from '../source/source-set.js';
import { append, flatMap } from '../structures/collections.js';
import { lastAtMost } from '../structures/search.js';
import { lineComments } from './comments.js';

/** A statement, or a method. */
interface Neighbour {
  pos: Position;
  node: t.Node;
  parent: t.Node;
  /** The innermost function around it. */
  owner: t.Node;
}

/** Comments that follow each other line by line, and stay together. */
interface Paragraph {
  file: SourceFile;
  comments: SourceComment[];
  previous?: Neighbour;
  /** The first statement of its last line, or else the next one in its file. */
  next?: Neighbour;
}

/** Bounded, as many comments may ask about one line. */
const INDENTATION = /[ \t]{0,200}/y;

function indentationAt(pos: Position, file: SourceFile): number {
  return matchAt(INDENTATION, file.text, file.lineStart(pos) - file.start).length;
}

/** Whether a place in the file is on one of a comment's lines, or on the line below. */
function touches({ pos, text }: SourceComment, later: Position, file: SourceFile): boolean {
  return later <= file.end && file.lineOf(later) <= file.lineOf(pos + text.length) + 1;
}

function standsAboveNext({ file, comments, next }: Paragraph): boolean {
  return next !== undefined && touches(comments[comments.length - 1], next.pos, file);
}

function linesOf({ comments }: Paragraph): t.CommentLine[] {
  return flatMap(comments, ({ text }) =>
    lineComments(decodeText(text.trimEnd().replace(/^\s*\n/, ''))),
  );
}

/** A comment on `else if` moves into its branch, which keeps the chain flat. */
function holderFor({ node, parent }: Neighbour): t.Node {
  const isElseIf = node.type === 'IfStatement' && parent.type === node.type;
  if (!isElseIf || node.consequent.type !== 'BlockStatement') return node;
  return node.consequent.body.at(0) ?? node;
}

/** A comment goes above the next statement, unless it ends the body of a function. */
export class CommentPlacer {
  private readonly comments: SourceComment[];
  private readonly lineStarts: Position[];
  /** For each comment, the first statement from its line on, and before the next comment's. */
  private readonly firstAfter: (Neighbour | undefined)[];
  /** Likewise, the last statement before its line. */
  private readonly lastBefore: (Neighbour | undefined)[];

  /** @param factory the function that holds the program's definitions */
  constructor(
    private readonly sources: SourceSet,
    private readonly factory: t.Node,
  ) {
    this.comments = [...sources.comments.values()].sort((a, b) => a.pos - b.pos);
    this.lineStarts = this.comments.map(({ pos }) => sources.fileAt(pos).lineStart(pos));
    this.firstAfter = this.comments.map(() => undefined);
    this.lastBefore = this.comments.map(() => undefined);
  }

  /** Of several nodes at one position, the outermost must come first. */
  consider(node: t.Node, parent: t.Node, owner: t.Node): void {
    const pos = node.start ?? undefined;
    if (pos === undefined || (parent.type === 'ForStatement' && parent.init === node)) return;
    const above = lastAtMost(this.lineStarts, pos);
    const below = above + 1;
    if (above >= 0 && pos < (this.firstAfter[above]?.pos ?? Infinity)) {
      this.firstAfter[above] = { pos, node, parent, owner };
    }
    if (below < this.comments.length && pos > (this.lastBefore[below]?.pos ?? -1)) {
      this.lastBefore[below] = { pos, node, parent, owner };
    }
  }

  /** Gives the comments that end the main file, where no statement is left to take them. */
  attach(): t.CommentLine[] {
    const { files, libraries } = this.sources;
    const closing: t.CommentLine[] = [];
    for (const paragraph of this.paragraphs()) {
      const { file, next } = paragraph;
      const isHeading = standsAboveNext(paragraph);
      // What it spoke of was left out.
      if (!isHeading && libraries.has(file)) continue;
      const body = isHeading ? undefined : this.bodyEndedBy(paragraph);
      const lines = linesOf(paragraph);
      if (body) append((body.innerComments ??= []), lines);
      else if (next) append((holderFor(next).leadingComments ??= []), lines);
      else if (file === files[0]) append(closing, lines);
    }
    return closing;
  }

  private *paragraphs(): Generator<Paragraph> {
    const { comments, firstAfter, lastBefore, sources } = this;
    const nexts = [...firstAfter];
    for (let index = nexts.length - 2; index >= 0; index--) nexts[index] ??= nexts[index + 1];
    let previous: Neighbour | undefined;
    let start = 0;
    for (const [index, comment] of comments.entries()) {
      previous = lastBefore[index] ?? previous;
      const file = sources.fileAt(comment.pos);
      const following = comments.at(index + 1);
      if (!firstAfter[index] && following && touches(comment, following.pos, file)) continue;
      const next = (nexts[index]?.pos ?? Infinity) <= file.end ? nexts[index] : undefined;
      yield { file, comments: comments.slice(start, index + 1), previous, next };
      start = index + 1;
    }
  }

  /** Goes by indentation, since nothing marks the end of a function in Ring. */
  private bodyEndedBy({ file, comments, previous, next }: Paragraph): t.Node | undefined {
    if (next && next.owner !== this.factory) return undefined;
    const routine = previous?.owner;
    if (routine?.type !== 'FunctionDeclaration' && routine?.type !== 'ClassMethod') {
      return undefined;
    }
    const header = routine.start ?? Infinity;
    if (header < file.start || header > comments[0].pos) return undefined;
    const margin = Math.max(indentationAt(header, file), next ? indentationAt(next.pos, file) : 0);
    const isInside = comments.every(({ pos }) => indentationAt(pos, file) > margin);
    return isInside ? routine.body : undefined;
  }
}
