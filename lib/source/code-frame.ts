import { codeFrameColumns } from '@babel/code-frame';
import type { Location } from './source-set.js';
import { printable } from './wording.js';

const LINES_ABOVE = 2;
const LINES_BELOW = 1;
const WIDTH = 160;

const shown = (characters: string[]): string => printable(characters.join(''));

/** Shows the lines around a location, cut to a window where they are very long. */
export function codeFrame({ file, line, column }: Location): string {
  const left = column > WIDTH ? column - WIDTH / 2 : 0;
  const first = Math.max(1, line - LINES_ABOVE);
  const window: string[][] = [];
  for (let number = first; number <= line + LINES_BELOW; number++) {
    const text = file.lineText(number);
    if (text === undefined || (text.bytes === '' && number > line)) break;
    window.push(Array.from(text.slice(left, left + WIDTH)));
  }
  const marked = window[line - first];
  const start = shown(marked.slice(0, column - 1 - left)).length + 1;
  const word = /^\w+/.exec(shown(marked.slice(column - 1 - left)))?.[0] ?? ' ';
  const options = { startLine: first, linesAbove: LINES_ABOVE, linesBelow: LINES_BELOW };
  return codeFrameColumns(
    window.map(shown).join('\n'),
    { start: { line, column: start }, end: { line, column: start + word.length } },
    options,
  );
}
