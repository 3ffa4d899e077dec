import { decodeText } from './bytes.js';

/** A place in any file of a compilation: each file owns a range of these numbers. */
export type Position = number;

export interface Location {
  file: SourceFile;
  /** From 1. */
  line: number;
  /** From 1, in characters. */
  column: number;
}

export interface SourceComment {
  pos: Position;
  /** A byte string, without the comment's delimiters. */
  text: string;
}

/** The index of the last of some ascending numbers that is at most `value`. */
export function lastAtMost(ascending: readonly number[], value: number): number {
  let [low, high] = [-1, ascending.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (ascending[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

function lineStartsIn(text: string): number[] {
  const starts = [0];
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
    starts.push(end + 1);
  }
  return starts;
}

export class SourceFile {
  private starts?: number[];
  private readonly isAscii: boolean;

  /**
   * @param name the path as the user gave it, or as it was found
   * @param text a byte string
   * @param start the position of the first byte
   */
  constructor(
    readonly name: string,
    readonly text: string,
    readonly start: Position,
  ) {
    this.isAscii = !/[\x80-\xff]/.test(text);
  }

  get end(): Position {
    return this.start + this.text.length;
  }

  private get lineStarts(): number[] {
    return (this.starts ??= lineStartsIn(this.text));
  }

  lineOf(pos: Position): number {
    return lastAtMost(this.lineStarts, pos - this.start) + 1;
  }

  /** The position at which the line of `pos` begins. */
  lineStart(pos: Position): Position {
    return this.start + this.lineStarts[this.lineOf(pos) - 1];
  }

  /** One line as Unicode text; undefined past the last. */
  lineText(line: number): string | undefined {
    if (line < 1 || line > this.lineStarts.length) return undefined;
    const end = this.lineStarts[line] ?? this.text.length + 1;
    return decodeText(this.text.slice(this.lineStarts[line - 1], end - 1));
  }

  locate(pos: Position): Location {
    const line = this.lineOf(pos);
    const before = this.text.slice(this.lineStarts[line - 1], pos - this.start);
    const characters = this.isAscii ? before.length : Array.from(decodeText(before)).length;
    return { file: this, line, column: characters + 1 };
  }
}

/** The files of one compilation, and the comments that their parsers met. */
export class SourceSet {
  readonly files: SourceFile[] = [];
  readonly comments = new Map<Position, SourceComment>();
  private readonly starts: Position[] = [];

  add(name: string, text: string): SourceFile {
    const start = (this.files.at(-1)?.end ?? -1) + 1;
    const file = new SourceFile(name, text, start);
    this.files.push(file);
    this.starts.push(start);
    return file;
  }

  fileAt(pos: Position): SourceFile {
    return this.files[lastAtMost(this.starts, pos)];
  }

  locate(pos: Position): Location {
    return this.fileAt(pos).locate(pos);
  }
}
