import * as assemblyGrammar from '#grammars/ijvm';
import * as grammar from '#grammars/ruri';
import type { Compilation } from '../../source/compilation.js';
import { parseWith, wholeFile } from '../../source/parse.js';
import type { Position, SourceFile } from '../../source/source-set.js';
import type { AssemblyLine, Program } from './ast.js';

export function parse(file: SourceFile, compilation: Compilation): Program {
  if (compilation.language === 'ijvm') {
    return parseWith(assemblyGrammar, wholeFile(file), compilation);
  }

  // Escapes shift the text of an asm string, so all of it is placed at the opening quote.
  const assemble = (text: string, quote: Position): AssemblyLine[] =>
    parseWith(assemblyGrammar, { text, position: () => quote }, compilation, { startRule: 'Code' });
  return parseWith(grammar, wholeFile(file), compilation, { assemble });
}
