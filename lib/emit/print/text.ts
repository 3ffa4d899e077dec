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

export function insert(text: Text, offset: number, code: string): void {
  text.code = text.code.slice(0, offset) + code + text.code.slice(offset);
  for (const mark of text.marks) if (mark.offset > offset) mark.offset += code.length;
}
