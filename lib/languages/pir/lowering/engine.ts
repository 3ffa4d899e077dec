import type { Statement } from '@babel/types';
import * as b from '../../../emit/builders.js';
import { isLoop, walk } from '../../../emit/walk.js';
import type { ProgramContext } from './program-context.js';

function hasLoop(sub: Statement): boolean {
  let isFound = false;
  walk(sub, (node) => void (isFound ||= isLoop(node)));
  return isFound;
}

/** Asking V8 for more inlining takes a few milliseconds, which only a loop can earn back. */
export function tuneEngine(subs: Statement[], { runtime }: ProgramContext): Statement[] {
  return subs.some(hasLoop) ? [b.statement(runtime.call('widenInlining'))] : [];
}
