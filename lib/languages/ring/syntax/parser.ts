// Runs the grammar over a list of tokens.
import * as grammar from '#grammars/ring';
import type { Compilation } from '../../../source/compilation.js';
import { parseWith } from '../../../source/parse.js';
import type { Position } from '../../../source/source-set.js';
import { quote } from '../../../source/wording.js';
import type { Item } from '../ast.js';
import { type SyntaxCode, syntaxError } from '../messages.js';
import type { ScannedFile } from './scanner.js';
import type { Token } from './tokens.js';

function describe(token: Token | undefined): string {
  if (!token) return 'the end of the text';
  if (token.spelling === '\n') return 'the end of the line';
  return token.kind === 'string' ? 'a string' : quote(token.spelling);
}

/** What the grammar reads for each token, and for each offset in that text the token's index. */
function spell(tokens: Token[]): { text: string; indexAt: Int32Array } {
  const symbols = tokens.map(({ symbol }) => symbol);
  const text = symbols.join('');
  const indexAt = new Int32Array(text.length + 1);
  let offset = 0;
  for (let index = 0; index < symbols.length; index++) {
    for (const end = offset + symbols[index].length; offset < end; offset++) {
      indexAt[offset] = index;
    }
  }
  indexAt[offset] = tokens.length;
  return { text, indexAt };
}

export function parseTokens({ tokens, positions }: ScannedFile, compilation: Compilation): Item[] {
  const { text, indexAt } = spell(tokens);
  const tokenAt = (at: number): Token | undefined => tokens[indexAt[at]];
  const position = (at: number): Position => positions[Math.min(indexAt[at], tokens.length - 1)];
  const fail = (at: number, code: SyntaxCode): never =>
    compilation.report.fatal(position(at), syntaxError(code, describe(tokenAt(at))));
  return parseWith<Item[]>(grammar, { text, position }, compilation, { tokenAt, fail });
}
