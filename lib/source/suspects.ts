// Seeks the lookalike or lone CR behind an error, which is often not where the compiler gave up.
import { lastAtMost } from '../structures/search.js';
import { firstCharacter, isAscii } from './bytes.js';
import { hiddenLines } from './hidden-lines.js';
import { findLookalike, findTypographic, QUOTES } from './lookalikes.js';
import { foundLookalike, HIDDEN_LINE } from './messages.js';
import { endOfMatch, matchAt } from './patterns.js';
import type { Position, SourceFile, SourceSet } from './source-set.js';

interface Suspect {
  pos: Position;
  description: string;
}

/** Code in which no string or comment of any language can start. */
const PLAIN_CODE = /[^"'`#!/\0-\x08\n-\x1f\x7f-\xff]*/y;
const ASCII = /[\0-\x7f]*/y;
/** Each is decoded, and a refusal must be quick. */
const MOST_LINES = 10_000;
const LINE = /[^\n]*/y;
const ESCAPE = /\\./g;

function lookalikeAt(file: SourceFile, pos: Position): Suspect | undefined {
  const character = firstCharacter(file.text, pos - file.start);
  // To the grammars a form feed is white space, and Ring's scanner speaks of its own.
  const lookalike = character === '\f' ? undefined : findLookalike(character);
  return lookalike && { pos, description: lookalike.description };
}

/** A parser may refuse a whole construct at its first word. */
function lookalikeAhead(file: SourceFile, pos: Position): Suspect | undefined {
  return lookalikeAt(file, file.start + endOfMatch(PLAIN_CODE, file.text, pos - file.start));
}

/** In a literal that has no room for it, one is no mere text. */
function lookalikeInside(file: SourceFile, pos: Position, content: string): Suspect | undefined {
  if (isAscii(content)) return undefined;
  return lookalikeAt(file, file.start + endOfMatch(ASCII, file.text, pos - file.start));
}

function isUnpaired(quote: string, line: string): boolean {
  const unescaped = line.replace(ESCAPE, '');
  return (unescaped.length - unescaped.replaceAll(quote, '').length) % 2 === 1;
}

/** Typographic quotes on lines where a plain one has no partner, from the line of `pos` upwards. */
function* halvesOfPairs(file: SourceFile, pos: Position): Generator<Suspect> {
  let end = pos;
  for (let left = MOST_LINES; left > 0 && end >= file.start; left--) {
    const start = file.lineStart(end);
    const line = matchAt(LINE, file.text, start - file.start);
    for (const quote of QUOTES) {
      const found = findTypographic(quote, line);
      if (found && isUnpaired(quote, line)) {
        yield { pos: start + found.offset, description: found.description };
      }
    }
    end = start - 1;
  }
}

/** The string that it failed to close runs on, so the error may come much later. */
function quoteBefore(sources: SourceSet, pos: Position): Suspect | undefined {
  const comments = sources.commentsInOrder();
  const starts = comments.map((comment) => comment.pos);
  for (const suspect of halvesOfPairs(sources.fileAt(pos), pos)) {
    const above = lastAtMost(starts, suspect.pos);
    if (above < 0 || comments[above].end <= suspect.pos) return suspect;
  }
  return undefined;
}

function hiddenLineBefore(sources: SourceSet, pos: Position): Suspect | undefined {
  const { start } = sources.fileAt(pos);
  const nearest = hiddenLines(sources).findLast((line) => line >= start && line <= pos);
  return nearest === undefined ? undefined : { pos: nearest, description: HIDDEN_LINE };
}

function withCause(file: SourceFile, message: string, suspect: Suspect | undefined): string {
  if (!suspect) return message;
  const { line, column } = file.locate(suspect.pos);
  return `${message}; the cause may be at line ${line}, column ${column}: ${suspect.description}`;
}

/** The message about a literal at `pos`, with the lookalike in it that may have caused it. */
export function blameContent(
  sources: SourceSet,
  pos: Position,
  message: string,
  content: string,
): string {
  const file = sources.fileAt(pos);
  return withCause(file, message, lookalikeInside(file, pos, content));
}

/** The message of a syntax error at `pos`, with the lookalike that may have caused it. */
export function blameLookalike(
  sources: SourceSet,
  pos: Position,
  message: string,
  content: string,
): string {
  const file = sources.fileAt(pos);
  const culprit = lookalikeAt(file, pos);
  if (culprit) return foundLookalike(culprit.description);

  const suspect =
    lookalikeInside(file, pos, content) ??
    quoteBefore(sources, pos) ??
    lookalikeAhead(file, pos) ??
    hiddenLineBefore(sources, pos);
  return withCause(file, message, suspect);
}
