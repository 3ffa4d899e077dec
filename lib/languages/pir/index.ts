import compiler from '#compilers/parrot';
import linkable from '#linkable/parrot';
import type { Frontend } from '../frontend.js';
import { analyze } from './analyze.js';
import type { Item } from './ast.js';
import { lower } from './lower.js';
import { parse } from './parse.js';
import type { Plan } from './passes/plan.js';

const runtime = { ...linkable, compiler };

export const frontend: Frontend<Item[], Plan> = { runtime, parse, analyze, lower };
