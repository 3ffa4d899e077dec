// V8 copies a joined string whole when it is next read, and slowly so past 128 KB. Attributes and
// items cannot hold `Letters`, so the long strings that had a letter assigned last are remembered
// as the pieces that they were joined from. Only one piece is then copied or read.
import { perInstance } from '../host/host.js';

const SHORTEST_ROPE = 16_384;
const LONGEST_PIECE = 256;
const MOST_ROPES = 4;
/** Telling two long strings apart can take long, so a rope that is only read is soon forgotten. */
const COMPARISONS_PER_CHANGE = 32;

function splice(text: string, offset: number, letter: string): string {
  return text.slice(0, offset) + letter + text.slice(offset + 1);
}

class Rope {
  private halves: [Rope, Rope] | undefined = undefined;

  constructor(public text: string) {}

  at(offset: number): string {
    if (!this.halves) return this.text[offset];
    const [first, second] = this.halves;
    const middle = first.text.length;
    return offset < middle ? first.at(offset) : second.at(offset - middle);
  }

  set(offset: number, letter: string): void {
    const { text } = this;
    if (text.length <= LONGEST_PIECE) {
      this.text = splice(text, offset, letter);
      return;
    }
    const middle = text.length >> 1;
    this.halves ??= [new Rope(text.slice(0, middle)), new Rope(text.slice(middle))];
    const [first, second] = this.halves;
    if (offset < middle) first.set(offset, letter);
    else second.set(offset - middle, letter);
    this.text = first.text + second.text;
  }
}

interface Remembered {
  rope: Rope;
  comparisons: number;
}

const recent = perInstance((): Remembered[] => []);

function recall(text: string): Remembered | undefined {
  const entries = recent();
  for (let index = entries.length - 1; index >= 0; index--) {
    const entry = entries[index];
    if (entry.rope.text.length !== text.length) continue;
    if (++entry.comparisons > COMPARISONS_PER_CHANGE) entries.splice(index, 1);
    else if (entry.rope.text === text) return entry;
  }
  return undefined;
}

function remember(text: string): Remembered {
  const entry = { rope: new Rope(text), comparisons: 0 };
  if (recent().push(entry) > MOST_ROPES) recent().shift();
  return entry;
}

export function letterAt(text: string, offset: number): string {
  if (text.length < SHORTEST_ROPE || recent().length === 0) return text[offset];
  return recall(text)?.rope.at(offset) ?? text[offset];
}

export function withLetter(text: string, offset: number, letter: string): string {
  if (text.length < SHORTEST_ROPE) return splice(text, offset, letter);
  const entry = recall(text) ?? remember(text);
  entry.comparisons = 0;
  entry.rope.set(offset, letter);
  return entry.rope.text;
}
