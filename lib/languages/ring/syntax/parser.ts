// Runs the grammar over a list of tokens.
import * as grammar from '#grammars/ring';
import type { Compilation } from '../../../source/compilation.js';
import { parseWith } from '../../../source/parse.js';
import type { Position } from '../../../source/source-set.js';
import { quote } from '../../../source/wording.js';
import type { Item } from '../ast.js';
import { danglingOperator, type SyntaxCode, syntaxError } from '../messages.js';
import type { Token, TokenList } from './tokens.js';

function describe(token: Token | undefined): string {
  if (!token) return 'the end of the text';
  if (token.spelling === '\n') return 'the end of the line';
  return token.kind === 'string' ? 'a string' : quote(token.spelling);
}

/** What the grammar reads for each token, and for each offset in that text the token's index. */
function spell(tokens: TokenList): { text: string; indexAt: Int32Array } {
  const symbolAt = (index: number): string => (tokens.at(index) as Token).symbol;
  let length = 0;
  for (let index = 0; index < tokens.length; index++) length += symbolAt(index).length;
  const bytes = new Uint8Array(length);
  const indexAt = new Int32Array(length + 1);
  for (let index = 0, offset = 0; index < tokens.length; index++) {
    const symbol = symbolAt(index);
    for (let letter = 0; letter < symbol.length; letter++) {
      bytes[offset] = symbol.charCodeAt(letter);
      indexAt[offset++] = index;
    }
  }
  indexAt[length] = tokens.length;
  return { text: new TextDecoder().decode(bytes), indexAt };
}

export interface ParsedFile {
  items: Item[];
  /** Those that are or hold a `load` or an anonymous function. */
  withNested: Set<Item>;
}

export function parseTokens(tokens: TokenList, compilation: Compilation): ParsedFile {
  const { text, indexAt } = spell(tokens);
  const tokenAt = (at: number): Token | undefined => tokens.at(indexAt[at]);
  const position = (at: number): Position => tokens.positionAt(indexAt[at]);
  const fail = (at: number, code: SyntaxCode, wanted?: string): never =>
    compilation.report.syntaxError(position(at), syntaxError(code, describe(tokenAt(at)), wanted));
  const warnOfDangling = (at: number): void =>
    compilation.report.warn(position(at), danglingOperator(describe(tokenAt(at))));
  const withNested = new Set<Item>();
  const hooks = { tokenAt, fail, warnOfDangling, withNested };
  return { items: parseWith(grammar, { text, position }, compilation, hooks), withNested };
}
