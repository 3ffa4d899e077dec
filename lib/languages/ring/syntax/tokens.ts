import type { Position } from '../../../source/source-set.js';
import { IntList } from '../../../structures/int-list.js';
import { SYNONYMS } from './vocabulary.js';

export interface Token {
  /** Its number among the distinct tokens of its list. */
  id: number;
  kind: 'name' | 'number' | 'string' | 'keyword' | 'operator' | 'newline';
  /** A name in lower case, a string's content, or the standard spelling. */
  text: string;
  spelling: string;
  /** What the grammar reads. */
  symbol: string;
}

/** Each starts with a letter of its own, which is all that the parser looks at to choose a rule. */
const CLASSES: Partial<Record<Token['kind'], string>> = {
  name: 'ID ',
  number: 'NUM ',
  string: 'STR ',
  newline: '\n',
};

/** The tokens of a file, with their places. Those that are spelt alike can be one object. */
export class TokenList {
  private readonly distinct: Token[] = [];
  private readonly ids: IntList;
  private readonly positions: IntList;

  constructor(capacity: number) {
    this.ids = new IntList(capacity);
    this.positions = new IntList(capacity);
  }

  get length(): number {
    return this.ids.length;
  }

  create(kind: Token['kind'], text: string, spelling: string): Token {
    const symbol = CLASSES[kind] ?? `${SYNONYMS.get(text) ?? text} `;
    const token = { id: this.distinct.length, kind, text, spelling, symbol };
    this.distinct.push(token);
    return token;
  }

  add(token: Token, pos: Position): void {
    this.ids.push(token.id);
    this.positions.push(pos);
  }

  /** Puts one token in the place of the last few. */
  replaceLast(count: number, token: Token): void {
    this.ids.length -= count;
    this.positions.length -= count - 1;
    this.ids.push(token.id);
  }

  at(index: number): Token | undefined {
    return index >= 0 && index < this.length ? this.distinct[this.ids.at(index)] : undefined;
  }

  /** Past the end, that of the last token. */
  positionAt(index: number): Position {
    return this.positions.at(Math.min(index, this.length - 1));
  }
}
