import type { Reporter } from '../../../source/diagnostics.js';
import { UNESCAPED_QUOTE } from '../../../source/patterns.js';
import type { Position } from '../../../source/source-set.js';
import { describeSyntaxError } from '../../../source/syntax-error.js';
import type { SplicedText } from './spliced-text.js';

/** Patterns, as text, from which others are put together. */
export const NAME = String.raw`[A-Za-z_@](?:[\w@]|::)*`;
export const STRING = String.raw`"[^\n]*?${UNESCAPED_QUOTE}|'[^'\n]*'`;
/** Text in which nothing counts: a string, the rest of the line of an unclosed one, or a comment. */
export const INERT = String.raw`${STRING}|["#][^\n]*`;
export const POD = '^=[^]*?(?:^=cut$|(?![^]))';

const BLANKS = /[ \t]*/y;

/** A place in some text, which moves past what it matches. */
export class Scanner {
  offset = 0;

  constructor(readonly source: SplicedText) {}

  get pos(): Position {
    return this.source.position(this.offset);
  }

  /** A sticky pattern must match here; a global one is sought from here on. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.source.text);
    if (match) this.offset = pattern.lastIndex;
    return match;
  }

  /** Takes a sticky pattern that must come next on this line. */
  expect(pattern: RegExp, description: string, report: Reporter): SplicedText {
    this.take(BLANKS);
    const { offset, source } = this;
    if (this.take(pattern)) return source.slice(offset, this.offset);
    const message = describeSyntaxError([{ type: 'other', description }], source.text, offset);
    return report.syntaxError(source.position(offset), message);
  }
}
