// Spells the source's comments for the output, with as much of their setting as they need.
import { decodeText, trimBytesEnd } from '../source/bytes.js';
import type { Position, SourceComment, SourceFile } from '../source/source-set.js';
import { flatMap } from '../structures/collections.js';
import { type LineComment, lineComments } from './comments.js';

/** Comments that follow each other line by line, and stay together. */
export interface Paragraph {
  file: SourceFile;
  comments: SourceComment[];
  /** Where the comment before it ends, or else its file begins. */
  from: Position;
  /** Where the next comment or statement begins, or else its file ends. */
  to: Position;
  /** The first statement of its last line, or else the next one in its file. */
  next?: { pos: Position };
}

const BLANK_LINE = /\n[ \t]*\n/;
const LONGEST_QUOTE = 100;

export function followsCode({ file, comments, from }: Paragraph): boolean {
  return /\S/.test(file.slice(from, comments[0].pos));
}

/** The code that a comment follows on its line, if that made no statement. */
function lostCodeBefore({ file, comments, from, next }: Paragraph, index: number): string {
  const { pos } = comments[index];
  const lineStart = file.lineStart(pos);
  if (next && file.lineStart(next.pos) === lineStart) return '';
  const start = Math.max(lineStart, index > 0 ? comments[index - 1].end : from);
  const code = decodeText(file.slice(start, pos)).trim();
  return code.length > LONGEST_QUOTE ? '' : code.replace(/[\s,:;{]+$/, '');
}

function followsBlankLine({ file, comments, from }: Paragraph): boolean {
  const above = file.slice(from, file.lineStart(comments[0].pos));
  return BLANK_LINE.test(above.slice(trimBytesEnd(above).length));
}

export function linesOf(paragraph: Paragraph): LineComment[] {
  const { file, comments, to } = paragraph;
  const lines = flatMap(comments.entries(), ([index, comment]) => {
    const text = decodeText(comment.text)
      .trimEnd()
      .replace(/^\s*\n/, '');
    // Alone, the remark would seem to speak of the next statement.
    const code = text && lostCodeBefore(paragraph, index);
    return lineComments(code ? `\`${code}\`: ${text.trimStart()}` : text);
  });
  const below = file.slice(comments[comments.length - 1].end, to);
  if (followsBlankLine(paragraph)) lines[0].hasBlankAbove = true;
  if (BLANK_LINE.test(below)) lines[lines.length - 1].hasBlankBelow = true;
  return lines;
}
