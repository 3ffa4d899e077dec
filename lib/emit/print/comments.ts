import type * as t from '@babel/types';
import type { Writer } from './writer.js';

/** The blank line that sets off a comment, or a node below comments, from what precedes it. */
export function gapAbove(item: t.Node | t.Comment): string {
  const comment = item.type === 'CommentLine' ? item : (item as t.Node).leadingComments?.[0];
  return comment && 'hasBlankAbove' in comment ? '\n' : '';
}

export function commentLine({ value }: t.Comment): string {
  return `//${value}`;
}

export function commentsAbove(comments: t.Comment[], out: Writer): void {
  for (const comment of comments) {
    out.write(commentLine(comment));
    if ('hasBlankBelow' in comment) out.write('\n');
    out.newLine();
  }
}

/** Comments that stand alone, outside any block. */
export function printComments(comments: t.Comment[]): string {
  return comments
    .map((comment, index) => (index > 0 ? gapAbove(comment) : '') + commentLine(comment))
    .join('\n');
}
