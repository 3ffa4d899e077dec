// An editor shows a lone CR as a line end. Where LF ends the lines, a comment runs on past it, as
// it does in Ring, and takes with it what looks like the next line of code.
import type { Position, SourceSet } from './source-set.js';

const TEXT_AFTER_CR = /(?<=\r)[ \t]*[^ \t\r]/;

/** Where such lines start, in order: the first in each comment. */
export function hiddenLines(sources: SourceSet): Position[] {
  return sources.commentsInOrder().flatMap(({ pos, end, text }) => {
    const offset = text.search(TEXT_AFTER_CR);
    const start = end - text.length;
    const runsToLineEnd = offset >= 0 && sources.fileAt(pos).slice(start, end) === text;
    return runsToLineEnd ? [start + offset] : [];
  });
}
