import type * as t from '@babel/types';
import * as b from '../emit/builders.js';

/** The condition of an `if (condition) break;`. */
function breakCondition(statement: t.Statement | undefined): t.Expression | undefined {
  if (statement?.type !== 'IfStatement' || statement.alternate) return undefined;
  const { consequent, test } = statement;
  return consequent.type === 'BreakStatement' && !consequent.label ? test : undefined;
}

/**
 * Writes an endless loop, moving a first or last `if (...) break;` into the loop's own test.
 * @param isContinued a `continue` goes to its head, and must not meet a test at the foot
 */
export function loopOf(body: t.Statement[], isContinued: boolean): t.Statement {
  const [first, last] = [body[0], body.at(-1)];
  const atHead = breakCondition(first);
  if (atHead) return b.at(first.start, b.whileLoop(b.not(atHead), body.slice(1)));
  const atFoot = isContinued ? undefined : breakCondition(last);
  if (atFoot) return b.doWhile(body.slice(0, -1), b.not(atFoot));
  return b.whileLoop(b.boolean(true), body);
}
