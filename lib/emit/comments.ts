// Makes comments of any text.
import type * as t from '@babel/types';
import { printable } from '../source/wording.js';

export interface LineComment extends t.CommentLine {
  hasBlankAbove?: true;
  hasBlankBelow?: true;
}

/** Words to which tools that read JavaScript would react. */
const DIRECTIVES = /^(\s*)(\/|[#@]\s*source|@ts-|@jsx|[#@]__)/;

/** Makes line comments of Unicode text, such that nothing in it can end or steer anything. */
export function lineComments(text: string): LineComment[] {
  return text.split(/\r\n|[\n\r\u2028\u2029]/).map((line) => {
    const inert = printable(line)
      .replace(/<(?=\/script|!--)/gi, '<\\')
      .replace(DIRECTIVES, '$1\\$2')
      .trimEnd();
    return { type: 'CommentLine', value: /^\S/.test(inert) ? ` ${inert}` : inert };
  });
}
