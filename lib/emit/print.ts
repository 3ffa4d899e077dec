import { generate } from '@babel/generator';
import type * as t from '@babel/types';
import type { Position } from '../source/source-set.js';
import { fitted } from '../structures/collections.js';
import { isStatement, walk } from './walk.js';

/** A column of the output, and the place in the source that it came from. */
export interface Mark {
  column: number;
  pos: Position;
  isName: boolean;
}

/** The output stays in lines until the end, so that later edits keep the marks right. */
export interface Line {
  text: string;
  marks?: Mark[];
}

/** For each line of the output. The lines count from 0 here. */
type Segments = [column: number, source?: number, sourceLine?: number, sourceColumn?: number][];

/** Strings come out in ASCII, and safe inside an HTML script element. */
const STRINGS = { quotes: 'double', wrap: true, isScriptContext: true } as const;

function programOf(body: t.Statement[]): t.Program {
  return { type: 'Program', body, directives: [], sourceType: 'module' };
}

export function print(body: t.Statement[]): string {
  return generate(programOf(body), { compact: false, jsescOption: STRINGS }).code;
}

export function linesOf(code: string): Line[] {
  return code.split('\n').map((text) => ({ text }));
}

export function textOf(lines: Line[]): string {
  return `${lines.map(({ text }) => text).join('\n')}\n`;
}

/** Babel maps lines and columns, so a position travels through it as a line, and this as a column. */
const EVENT = { statement: 0, name: 1, end: 9 } as const;

function locate(node: t.Node, parent: t.Node): undefined {
  if (isStatement(node)) node.start ??= parent.start;
  if (node.start === undefined || node.start === null) return;
  const place = (column: number): t.SourceLocation['start'] => ({
    line: (node.start ?? 0) + 1,
    column,
    index: 0,
  });
  const start = place(node.type === 'Identifier' ? EVENT.name : EVENT.statement);
  node.loc = { start, end: place(EVENT.end), filename: 'source', identifierName: undefined };
}

function marksOf(segments: Segments): Mark[] {
  const marks: Mark[] = [];
  for (const [column, , pos, event = 0] of segments) {
    if (pos === undefined) continue;
    const previous = marks.at(-1);
    const isName = event === EVENT.name;
    // Babel counts back from an end to place a closing brace.
    if (event > EVENT.name) {
      if (previous?.isName) marks.push({ column, pos: marks[0].pos, isName: false });
    } else if (previous?.pos !== pos || previous.isName !== isName) {
      marks.push({ column, pos, isName });
    }
  }
  return fitted(marks);
}

/** Marks where each statement and each declared name starts, and where a statement goes on after a name. */
export function printMarked(body: t.Statement[]): Line[] {
  const program = programOf(body);
  walk(program, locate);
  const options = {
    compact: false,
    jsescOption: STRINGS,
    sourceMaps: true,
    sourceFileName: 'source',
  };
  const { code, decodedMap } = generate(program, options) as unknown as {
    code: string;
    decodedMap: { mappings: Segments[] };
  };
  const { mappings } = decodedMap;
  return code.split('\n').map((text, row) => ({ text, marks: marksOf(mappings[row] ?? []) }));
}

const OPENS_FUNCTION = /^ {2}(?:function|class)\b/;
const IS_COMMENT = /^ {2}\/\//;

/** Sets the program's functions apart with blank lines, which Babel never writes. */
export function withBlankLines(lines: Line[]): Line[] {
  const startsParagraph = new Set<number>();
  let isInFunction = false;
  lines.forEach(({ text }, index) => {
    if (OPENS_FUNCTION.test(text)) {
      let first = index;
      while (IS_COMMENT.test(lines[first - 1].text)) first--;
      if (first > 1) startsParagraph.add(first);
      isInFunction = true;
    } else if (isInFunction && text === '  }') {
      startsParagraph.add(index + 1);
      isInFunction = false;
    }
  });
  const spaced: Line[] = [];
  lines.forEach((line, index) => {
    if (startsParagraph.has(index)) spaced.push({ text: '' });
    spaced.push(line);
  });
  return spaced;
}
