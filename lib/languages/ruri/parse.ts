import * as assemblyGrammar from '#grammars/ijvm';
import * as grammar from '#grammars/ruri';
import type { Compilation } from '../../source/compilation.js';
import { parseWith, wholeFile } from '../../source/parse.js';
import type { Position, SourceFile } from '../../source/source-set.js';
import { SplicedText } from '../../source/spliced-text.js';
import type { AssemblyLine, Program } from './ast.js';

/** Of an `asm` string: an escape's character, or the text between two escapes. */
interface Piece {
  text: string;
  pos: Position;
}

export function parse(file: SourceFile, compilation: Compilation): Program {
  if (compilation.language === 'ijvm') {
    return parseWith(assemblyGrammar, wholeFile(file), compilation);
  }

  const assemble = (pieces: Piece[], quote: Position): AssemblyLine[] => {
    const code = new SplicedText().add('', quote);
    for (const { text, pos } of pieces) code.add(text, pos, true);
    return parseWith(assemblyGrammar, code, compilation, { startRule: 'Code' });
  };
  return parseWith(grammar, wholeFile(file), compilation, { assemble });
}
