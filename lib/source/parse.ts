import { isStackOverflow } from '../../runtime/host/faults.js';
import { trimBytesEnd } from './bytes.js';
import type { Compilation } from './compilation.js';
import { LIMITS } from './limits.js';
import { type Counted, TOO_DEEP, tooMuchCode } from './messages.js';
import type { Excerpt, Position, SourceFile } from './source-set.js';
import { describeSyntaxError, type Expectation } from './syntax-error.js';

export interface Grammar {
  parse(text: string, options: object): unknown;
}

export interface ParseOptions {
  /** One of the rules that the grammar lists in its `// start:` line. */
  startRule?: string;
  mostConstructs?: number;
  /** Anything else reaches the grammar in `options`. */
  [option: string]: unknown;
}

interface PeggyError extends Error {
  expected: Expectation[] | null;
  location: { start: { offset: number }; content?: string };
}

function isPeggyError(error: unknown): error is PeggyError {
  return error instanceof SyntaxError && 'location' in error;
}

export function wholeFile(file: SourceFile): Excerpt {
  return { text: file.text, position: (offset) => file.start + offset };
}

/** Recording what was expected is slow, so it takes a second run, once the first has failed. */
function runGrammar(
  grammar: Grammar,
  text: string,
  options: object,
  compilation: Compilation,
): unknown {
  const { constructs } = compilation;
  const counts = { ...compilation.counts };
  try {
    return grammar.parse(text, { ...options, peg$silentFails: 1 });
  } catch (error) {
    if (!isPeggyError(error) || !error.expected) throw error;
    Object.assign(compilation, { constructs, counts });
    return grammar.parse(text, options);
  }
}

/** What every grammar finds in `options`. */
interface Hooks {
  /** The place of a new node. */
  position(offset: number): Position;
  count(what: Counted, offset: number): void;
  comment(range: { start: number; end: number }, text: string): void;
}

/** Runs a parser only for what its actions tell `options`, up to any error or the limit on code. */
export function skim(grammar: Grammar, text: string, options: object): void {
  let constructs = 0;
  const hooks: Hooks = {
    position() {
      if (++constructs > LIMITS.constructs) throw new RangeError();
      return 0;
    },
    count: () => undefined,
    comment: () => undefined,
  };
  try {
    grammar.parse(text, { ...options, ...hooks, peg$silentFails: 1 });
  } catch (error) {
    if (!isPeggyError(error) && !(error instanceof RangeError) && !isStackOverflow(error)) {
      throw error;
    }
  }
}

/** Runs a Peggy parser, and reports its failure as a diagnostic. */
export function parseWith<Node>(
  grammar: Grammar,
  { text, position }: Excerpt,
  compilation: Compilation,
  { mostConstructs = LIMITS.constructs, ...options }: ParseOptions = {},
): Node {
  const { sources, report } = compilation;
  let furthest = 0;
  const hooks: Hooks = {
    position(offset) {
      furthest = offset;
      if (++compilation.constructs > mostConstructs) {
        report.fatal(position(offset), tooMuchCode(mostConstructs));
      }
      return position(offset);
    },
    count(what, offset) {
      compilation.count(what, position(offset));
    },
    comment({ start, end }, comment) {
      const pos = sources.expansions.originOf(position(start));
      sources.addComment({ pos, end: pos + end - start, text: comment });
    },
  };
  try {
    return runGrammar(grammar, text, { ...options, ...hooks }, compilation) as Node;
  } catch (error) {
    if (isStackOverflow(error)) return report.fatal(position(furthest), TOO_DEEP);
    if (!isPeggyError(error)) throw error;
    const { offset } = error.location.start;
    const { expected } = error;
    const message = expected ? describeSyntaxError(expected, text, offset) : error.message;
    // A missing end is easier to see after the last token than on an empty last line.
    const place = offset >= text.length ? trimBytesEnd(text).length : offset;
    return report.syntaxError(position(place), message, error.location.content);
  }
}
