// Carries the source's comments over to the statements that were made from their neighbours.
import type * as t from '@babel/types';
import { matchAt } from '../source/patterns.js';
import type { Position, SourceComment, SourceFile, SourceSet } from '../source/source-set.js';
import { append } from '../structures/collections.js';
import { lastAtMost } from '../structures/search.js';
import type { LineComment } from './comments.js';
import { followsCode, linesOf, type Paragraph } from './paragraphs.js';

/** A statement, or a method. */
interface Neighbour {
  pos: Position;
  node: t.Node;
  parent: t.Node;
  /** The innermost function around it. */
  owner: t.Node;
}

interface ParagraphInCode extends Paragraph {
  previous?: Neighbour;
  next?: Neighbour;
}

/** The comments of the main file that no statement takes. */
export interface LooseComments {
  opening: LineComment[];
  closing: LineComment[];
}

/** Bounded, as many comments may ask about one line. */
const INDENTATION = /[ \t]{0,200}/y;

function indentationAt(pos: Position, file: SourceFile): number {
  return matchAt(INDENTATION, file.text, file.lineStart(pos) - file.start).length;
}

/** Whether a place in the file is on one of a comment's lines, or on the line below. */
function touches({ end }: SourceComment, later: Position, file: SourceFile): boolean {
  return later <= file.end && file.lineOf(later) <= file.lineOf(end) + 1;
}

function standsAboveCode({ file, comments, next }: Paragraph): boolean {
  return next !== undefined && touches(comments[comments.length - 1], next.pos, file);
}

/** A comment on `else if` moves into its branch, which keeps the chain flat. */
function holderFor({ node, parent }: Neighbour): t.Node {
  const isElseIf = node.type === 'IfStatement' && parent.type === node.type;
  if (!isElseIf || node.consequent.type !== 'BlockStatement') return node;
  return node.consequent.body.at(0) ?? node;
}

/** A comment goes above the next statement, unless it opens the program or ends a function. */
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
    this.comments = sources.commentsInOrder();
    this.lineStarts = this.comments.map(({ pos }) => sources.fileAt(pos).lineStart(pos));
    this.firstAfter = this.comments.map(() => undefined);
    this.lastBefore = this.comments.map(() => undefined);
  }

  /** Of several nodes at one position, the outermost must come first. */
  consider(node: t.Node, parent: t.Node, owner: t.Node): void {
    const pos = this.placeOf(node);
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

  attach(): LooseComments {
    const { files, libraries } = this.sources;
    const loose: LooseComments = { opening: [], closing: [] };
    let isOpening = true;
    for (const paragraph of this.paragraphs()) {
      const { file, next } = paragraph;
      const isMain = file === files[0];
      const isHeading = standsAboveCode(paragraph);
      isOpening &&= isMain && !isHeading && !followsCode(paragraph);
      // What it spoke of was left out.
      if (!isHeading && libraries.has(file)) continue;
      const body = isHeading ? undefined : this.bodyEndedBy(paragraph);
      const lines = linesOf(paragraph);
      if (isOpening) append(loose.opening, lines);
      else if (body) append((body.innerComments ??= []), lines);
      else if (next) append((holderFor(next).leadingComments ??= []), lines);
      else if (isMain) append(loose.closing, lines);
    }
    return loose;
  }

  private placeOf({ start }: t.Node): Position | undefined {
    return typeof start === 'number' ? this.sources.expansions.originOf(start) : undefined;
  }

  private *paragraphs(): Generator<ParagraphInCode> {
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
      yield {
        file,
        comments: comments.slice(start, index + 1),
        from: Math.max(file.start, start > 0 ? comments[start - 1].end : 0),
        to: Math.min(next?.pos ?? file.end, following?.pos ?? file.end),
        previous,
        next,
      };
      start = index + 1;
    }
  }

  /** Goes by indentation, since nothing marks the end of a function in Ring. */
  private bodyEndedBy({ file, comments, previous, next }: ParagraphInCode): t.Node | undefined {
    if (next && next.owner !== this.factory) return undefined;
    const routine = previous?.owner;
    if (routine?.type !== 'FunctionDeclaration' && routine?.type !== 'ClassMethod') {
      return undefined;
    }
    const header = this.placeOf(routine) ?? Infinity;
    if (header < file.start || header > comments[0].pos) return undefined;
    const margin = Math.max(indentationAt(header, file), next ? indentationAt(next.pos, file) : 0);
    const isInside = comments.every(({ pos }) => indentationAt(pos, file) > margin);
    return isInside ? routine.body : undefined;
  }
}
