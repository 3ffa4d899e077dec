import { LIMITS } from '../../source/limits.js';
import type { Position } from '../../source/source-set.js';
import { TextBuffer } from './text-buffer.js';
import type { Mark, Text } from './text.js';

export interface PrintOptions {
  /** TypeScript. Otherwise every type is left out. */
  isTyped?: boolean;
  isMarked?: boolean;
  /** Called where the code outgrows the limit on output. */
  refuse?(pos: Position | undefined): never;
}

export class Writer {
  readonly isTyped: boolean;
  readonly isMarked: boolean;
  length = 0;
  depth = 0;
  /** Where in the source the current statement is. */
  origin: Position | undefined = undefined;
  /** The offset at which `{` would open a block, and `function` a declaration. */
  statementStart = -1;

  private readonly buffer = new TextBuffer();
  private readonly marks: Mark[] = [];
  private readonly lineBreaks: string[] = [];

  constructor(private readonly options: PrintOptions) {
    this.isTyped = options.isTyped ?? false;
    this.isMarked = options.isMarked ?? false;
  }

  write(code: string): void {
    this.length += code.length;
    if (this.length > LIMITS.outputBytes) this.options.refuse?.(this.origin);
    this.buffer.add(code);
  }

  newLine(): void {
    this.write((this.lineBreaks[this.depth] ??= `\n${'  '.repeat(this.depth)}`));
    this.mark(this.origin);
  }

  /** Says where the code that follows came from. */
  mark(pos: Position | undefined, isName = false): void {
    if (!this.isMarked || pos === undefined || this.marks.length > LIMITS.mappings) return;
    const last = this.marks.at(-1);
    if (last?.offset !== this.length) this.marks.push({ offset: this.length, pos, isName });
    else {
      last.pos = pos;
      last.isName = isName;
    }
  }

  /** Items with commas between them. */
  list<Item>(items: readonly Item[], print: (item: Item, out: Writer) => void): void {
    for (let index = 0; index < items.length; index++) {
      if (index > 0) this.write(', ');
      print(items[index], this);
    }
  }

  /** Items in braces, each on a line of its own. */
  braces<Item>(
    items: readonly Item[],
    print: (item: Item, out: Writer) => void,
    gapBefore: (item: Item, previous: Item) => string = () => '',
  ): void {
    if (items.length === 0) return this.write('{}');
    this.write('{');
    this.depth++;
    for (let index = 0; index < items.length; index++) {
      if (index > 0) this.write(gapBefore(items[index], items[index - 1]));
      this.newLine();
      print(items[index], this);
    }
    this.depth--;
    this.newLine();
    this.write('}');
  }

  finish(): Text {
    return { code: this.buffer.toString(), marks: this.marks };
  }
}

/** The printer knows only the nodes that a lowering builds. */
export function unprintable({ type }: { type: string }): never {
  throw new Error(`cannot print a ${type}`);
}
