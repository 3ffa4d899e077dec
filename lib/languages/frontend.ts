import type { LoweredProgram, Output } from '../emit/program.js';
import type { LinkableRuntime } from '../emit/linkable.js';
import type { Compilation } from '../source/compilation.js';
import type { SourceFile } from '../source/source-set.js';

/** What each folder of lib/languages exports as `frontend`. */
export interface Frontend<Syntax = unknown, Analysis = unknown> {
  runtime: LinkableRuntime;
  parse(file: SourceFile, compilation: Compilation): Syntax;
  /** Decides what every name and construct means, and reports what is wrong. */
  analyze(syntax: Syntax, compilation: Compilation): Analysis;
  /** Builds JavaScript. It runs only for a program with no errors. */
  lower(analysis: Analysis, output: Output, compilation: Compilation): LoweredProgram;
}
