import compiler from '#compilers/ring';
import linkable from '#linkable/ring';
import type { Frontend } from '../frontend.js';
import { type Analysis, analyze } from './analyze.js';
import type { Program } from './ir.js';
import { lower } from './lower.js';
import { parse } from './parse.js';

const runtime = { ...linkable, compiler };

export const frontend: Frontend<Program, Analysis> = { runtime, parse, analyze, lower };
