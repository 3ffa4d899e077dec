// Each use of a macro gives its body new positions, so that a message can say which use it is about.
import { lastAtMost } from '../structures/search.js';
import type { Excerpt, Position } from './source-set.js';

export interface MacroUse {
  name: string;
  pos: Position;
}

interface Expansion {
  body: Excerpt;
  outermost: MacroUse;
}

/** Above all that the limits let files take, and still a small integer to V8. */
const FIRST_POSITION = 2 ** 29;

export class Expansions {
  private readonly expansions: Expansion[] = [];
  private readonly starts: Position[] = [];
  private next = FIRST_POSITION;

  /** Gives the position of the body's first byte in this use. */
  add(body: Excerpt, use: MacroUse): Position {
    const start = this.next;
    this.expansions.push({ body, outermost: this.useBehind(use.pos) ?? use });
    this.starts.push(start);
    this.next += body.text.length + 1;
    return start;
  }

  /** The place in a file at which the text is written. */
  originOf(pos: Position): Position {
    while (pos >= FIRST_POSITION) {
      const index = lastAtMost(this.starts, pos);
      pos = this.expansions[index].body.position(pos - this.starts[index]);
    }
    return pos;
  }

  /** Of the uses that led to the text, the one that is in no macro. */
  useBehind(pos: Position): MacroUse | undefined {
    if (pos < FIRST_POSITION) return undefined;
    return this.expansions[lastAtMost(this.starts, pos)].outermost;
  }
}
