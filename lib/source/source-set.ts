import { lastAtMost } from '../structures/search.js';
import { isAscii } from './bytes.js';
import { Expansions } from './expansions.js';
import { LIMITS } from './limits.js';
import { LineText } from './line-text.js';

/** A place in a compilation: each file, and each use of a macro, owns a range of these numbers. */
export type Position = number;

/** Text to parse, and where each of its bytes came from. */
export interface Excerpt {
  text: string;
  position(offset: number): Position;
}

export interface Location {
  file: SourceFile;
  /** From 1. */
  line: number;
  /** From 1, in characters. */
  column: number;
}

export interface SourceComment {
  pos: Position;
  end: Position;
  /** A byte string, without the comment's delimiters. */
  text: string;
}

function lineStartsIn(text: string): number[] {
  const starts = [0];
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
    starts.push(end + 1);
  }
  return starts;
}

/** A longer line is decoded only once. */
const LONG_LINE = 100;

export class SourceFile {
  private readonly longLines = new Map<number, LineText>();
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
    this.isAscii = isAscii(text);
  }

  get end(): Position {
    return this.start + this.text.length;
  }

  slice(from: Position, to: Position): string {
    return this.text.slice(from - this.start, to - this.start);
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

  /** Undefined past the last. */
  lineText(line: number): LineText | undefined {
    if (line < 1 || line > this.lineStarts.length) return undefined;
    const known = this.longLines.get(line);
    if (known) return known;
    const end = this.lineStarts[line] ?? this.text.length + 1;
    const text = new LineText(this.text.slice(this.lineStarts[line - 1], end - 1), this.isAscii);
    if (text.bytes.length > LONG_LINE) this.longLines.set(line, text);
    return text;
  }

  locate(pos: Position): Location {
    const line = this.lineOf(pos);
    const offset = pos - this.start - this.lineStarts[line - 1];
    const characters = this.isAscii ? offset : this.lineText(line)?.charactersBefore(offset);
    return { file: this, line, column: (characters ?? 0) + 1 };
  }
}

/** What ends a line for JavaScript, as bytes. */
const LINE_END = /[\n\r]|\xe2\x80[\xa8\xa9]/;

/** The files of one compilation, and the comments that their parsers met. */
export class SourceSet {
  readonly files: SourceFile[] = [];
  /** Our own libraries' files, with their paths there. The output holds only what is used of them. */
  readonly libraries = new Map<SourceFile, string>();
  /** The paths at which a file was sought in vain. */
  readonly missing = new Set<string>();
  readonly expansions = new Expansions();
  private readonly starts: Position[] = [];
  private readonly comments = new Map<Position, SourceComment>();
  private commentLines = 0;

  add(name: string, text: string): SourceFile {
    const start = (this.files.at(-1)?.end ?? -1) + 1;
    const file = new SourceFile(name, text, start);
    this.files.push(file);
    this.starts.push(start);
    return file;
  }

  /** Without our own libraries, whose names are no paths on a disk. */
  namesOfUserFiles(): string[] {
    return this.files.filter((file) => !this.libraries.has(file)).map(({ name }) => name);
  }

  /** A parser may meet one comment several times. */
  addComment(comment: SourceComment): void {
    const { pos, text } = comment;
    if (this.commentLines > LIMITS.commentLines || this.comments.has(pos)) return;
    this.commentLines += text.split(LINE_END, LIMITS.commentLines + 1).length;
    if (this.commentLines <= LIMITS.commentLines) this.comments.set(pos, comment);
  }

  commentsInOrder(): SourceComment[] {
    return [...this.comments.values()].sort((a, b) => a.pos - b.pos);
  }

  fileAt(pos: Position): SourceFile {
    return this.files[lastAtMost(this.starts, this.expansions.originOf(pos))];
  }

  locate(pos: Position): Location {
    const origin = this.expansions.originOf(pos);
    return this.fileAt(origin).locate(origin);
  }
}
