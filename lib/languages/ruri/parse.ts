import * as assemblyGrammar from '#grammars/ijvm';
import * as grammar from '#grammars/ruri';
import type { Compilation } from '../../source/compilation.js';
import { parseWith, wholeFile } from '../../source/parse.js';
import type { Excerpt, Position, SourceFile } from '../../source/source-set.js';
import { lastAtMost } from '../../structures/search.js';
import type { AssemblyLine, Program } from './ast.js';

/** Those of the grammar's `CEscape` that make one byte of two. */
const ESCAPE = /\\[ntfr0\\'"]/g;

/** Gives the place of each byte of a string's value, whose spelling begins at `start`. */
function positionsInString(spelling: string, start: Position): Excerpt['position'] {
  const escapes = Array.from(spelling.matchAll(ESCAPE), ({ index }, earlier) => index - earlier);
  return (offset) => {
    const escapesBefore = lastAtMost(escapes, offset - 1) + 1;
    return start + offset + escapesBefore;
  };
}

export function parse(file: SourceFile, compilation: Compilation): Program {
  if (compilation.language === 'ijvm') {
    return parseWith(assemblyGrammar, wholeFile(file), compilation);
  }

  const assemble = (text: string, spelling: string, quote: Position): AssemblyLine[] => {
    const position = positionsInString(spelling.slice(1), quote + 1);
    return parseWith(assemblyGrammar, { text, position }, compilation, { startRule: 'Code' });
  };
  return parseWith(grammar, wholeFile(file), compilation, { assemble });
}
