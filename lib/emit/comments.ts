// Makes comments of any text.
import type * as t from '@babel/types';
import { printable } from '../source/wording.js';

export interface LineComment extends t.CommentLine {
  hasBlankAbove?: true;
  hasBlankBelow?: true;
}

/**
 * The sign before a word to which tools that read JavaScript react. Minifiers find one anywhere in a
 * comment, and may then drop the call below it.
 */
const DIRECTIVE_SIGN = /[#@](?=__[A-Z]|\s*source(?:Mapping)?URL)|@(?=ts-|jsx)/g;

/** Makes line comments of Unicode text, such that nothing in it can end or steer anything. */
export function lineComments(text: string): LineComment[] {
  return text.split(/\r\n|[\n\r\u2028\u2029]/).map((line) => {
    const inert = printable(line)
      .replace(/<(?=\/script|!--)/gi, '<\\')
      .replace(DIRECTIVE_SIGN, '$&\\')
      .trimEnd();
    // The space keeps out `///` and `//!`, which are directives too.
    return { type: 'CommentLine', value: /^\S/.test(inert) ? ` ${inert}` : inert };
  });
}
