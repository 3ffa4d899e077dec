import runtime from '#linkable/word';
import type { WordProgram } from '../../word/ir.js';
import { lowerWordProgram } from '../../word/lower.js';
import type { Frontend } from '../frontend.js';
import { analyze } from './analyze.js';
import type { Program } from './ast.js';
import { parse } from './parse.js';

export const frontend: Frontend<Program, WordProgram> = {
  runtime,
  parse,
  analyze,
  lower: lowerWordProgram,
};
