// Printed code, and the edits that keep its marks right.
import type { Position } from '../../source/source-set.js';

/** An offset in the code, and the place in the source that it came from. */
export interface Mark {
  offset: number;
  pos: Position;
  isName: boolean;
}

export interface Text {
  code: string;
  /** In order. Each holds up to the next one, or to the end of its line. */
  marks: Mark[];
}

export type Insertion = [offset: number, code: string];

/** Of two at one offset, the later comes first in the code. */
export function insert(text: Text, insertions: Insertion[]): void {
  const { code, marks } = text;
  let edited = '';
  let copied = 0;
  let next = 0;
  const copyUpTo = (end: number): void => {
    const shift = edited.length - copied;
    for (; next < marks.length && marks[next].offset <= end; next++) marks[next].offset += shift;
    edited += code.slice(copied, end);
    copied = end;
  };
  for (const [offset, added] of insertions.toReversed().sort(([a], [b]) => a - b)) {
    copyUpTo(offset);
    edited += added;
  }
  copyUpTo(code.length);
  text.code = edited;
}
