import * as grammar from '#grammars/t3x';
import type { Compilation } from '../../source/compilation.js';
import { parseWith, wholeFile } from '../../source/parse.js';
import type { SourceFile } from '../../source/source-set.js';
import type { Dialect, Module, Program } from './ast.js';
import { guessDialect } from './syntax/dialect.js';

export function parse(file: SourceFile, compilation: Compilation): Program {
  const dialect = (compilation.dialect as Dialect | undefined) ?? guessDialect(file.text);
  return { ...parseWith<Program>(grammar, wholeFile(file), compilation, { dialect }), dialect };
}

export function parseModule(file: SourceFile, compilation: Compilation): Module {
  return parseWith(grammar, wholeFile(file), compilation, {
    dialect: '0',
    startRule: 'ModuleFile',
  });
}
