import * as grammar from '#grammars/pir';
import type { Compilation } from '../../source/compilation.js';
import { LIMITS } from '../../source/limits.js';
import { parseWith } from '../../source/parse.js';
import type { SourceFile } from '../../source/source-set.js';
import type { Item } from './ast.js';
import * as messages from './messages.js';
import { preprocess } from './syntax/preprocess.js';

export function parse(
  file: SourceFile,
  compilation: Compilation,
  { language = compilation.language, isAlone = false } = {},
): Item[] {
  const startRule = language === 'pasm' ? 'PasmFile' : 'PirFile';
  return parseWith(grammar, preprocess(file, compilation, isAlone), compilation, {
    startRule,
    messages,
    mostConstructs: LIMITS.pirConstructs,
  });
}
