import * as grammar from '#grammars/cl';
import type { Compilation } from '../../source/compilation.js';
import { parseWith, wholeFile } from '../../source/parse.js';
import type { SourceFile } from '../../source/source-set.js';
import type { Program } from './ast.js';

export function parse(file: SourceFile, compilation: Compilation): Program {
  return parseWith(grammar, wholeFile(file), compilation);
}
