import { SYNONYMS } from './vocabulary.js';

export interface Token {
  kind: 'name' | 'number' | 'string' | 'keyword' | 'operator' | 'newline';
  /** A name in lower case, a string's content, or the standard spelling. */
  text: string;
  spelling: string;
  /** What the grammar reads. */
  symbol: string;
}

const CLASSES: Partial<Record<Token['kind'], string>> = {
  name: 'NAME ',
  number: 'NUMBER ',
  string: 'STRING ',
  newline: '\n',
};

export function tokenOf(kind: Token['kind'], text: string, spelling: string): Token {
  return { kind, text, spelling, symbol: CLASSES[kind] ?? `${SYNONYMS.get(text) ?? text} ` };
}
