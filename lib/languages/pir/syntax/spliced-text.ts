import type { Excerpt, Position, SourceFile } from '../../../source/source-set.js';
import { lastAtMost } from '../../../structures/search.js';

/** Text that is put together from pieces, each of which remembers where it came from. */
export class SplicedText implements Excerpt {
  text = '';
  private readonly offsets: number[] = [];
  private readonly positions: Position[] = [];
  /** Whether a piece is a copy, or else new text that stands at one position as a whole. */
  private readonly copies: boolean[] = [];

  static of(file: SourceFile): SplicedText {
    return new SplicedText().add(file.text, file.start, true);
  }

  readonly position = (offset: number): Position => {
    const piece = Math.max(lastAtMost(this.offsets, offset), 0);
    return this.positions[piece] + (this.copies[piece] ? offset - this.offsets[piece] : 0);
  };

  add(text: string, pos: Position, isCopy = false): this {
    this.offsets.push(this.text.length);
    this.positions.push(pos);
    this.copies.push(isCopy);
    this.text += text;
    return this;
  }

  copy(source: SplicedText, from = 0, to = source.text.length): this {
    for (let piece = lastAtMost(source.offsets, from), at = from; at < to; piece++) {
      const end = Math.min(source.offsets[piece + 1] ?? to, to);
      if (end > at) this.add(source.text.slice(at, end), source.position(at), source.copies[piece]);
      at = end;
    }
    return this;
  }

  slice(from: number, to: number): SplicedText {
    return new SplicedText().copy(this, from, to);
  }
}
