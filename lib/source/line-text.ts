import { lastAtMost } from '../structures/search.js';
import { continuesCharacter, decodeText } from './bytes.js';

function characterStarts(utf8: string): number[] {
  const starts: number[] = [];
  for (let offset = 0; offset < utf8.length; offset++) {
    if (!continuesCharacter(utf8, offset)) starts.push(offset);
  }
  return starts;
}

/** One line of a source, by characters. Once it is made, its length costs nothing. */
export class LineText {
  /** Missing where each byte is a character. */
  private readonly starts?: number[];

  constructor(
    readonly bytes: string,
    isAscii: boolean,
  ) {
    if (!isAscii && decodeText(bytes) !== bytes) this.starts = characterStarts(bytes);
  }

  /** How many characters come before a byte. */
  charactersBefore(offset: number): number {
    return this.starts ? lastAtMost(this.starts, offset - 1) + 1 : offset;
  }

  /** Some of its characters, as Unicode text. */
  slice(from: number, to: number): string {
    const { bytes, starts } = this;
    if (!starts) return bytes.slice(from, to);
    return decodeText(bytes.slice(starts[from] ?? bytes.length, starts[to]));
  }
}
