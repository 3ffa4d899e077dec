// Chooses the oldest dialect that a program's tokens allow.
import * as grammar from '#grammars/t3x';
import { skim } from '../../../source/parse.js';
import { UNESCAPED_QUOTE } from '../../../source/patterns.js';
import type { Dialect } from '../ast.js';

const COMMENT_OR_LITERAL = new RegExp(
  String.raw`!.*|'(?:\\[^]|[^])'|"[^]*?(?:${UNESCAPED_QUOTE}|$)`,
  'g',
);
const NAME = String.raw`(?!(?:mod|do|end|else)\b)[a-z_][\w.]*`;

function pattern(source: string): RegExp {
  return new RegExp(String.raw`(?<![\w.])(?:${source})`, 'gi');
}

const SIGNS_OF_0 = pattern(String.raw`(?:use|call|extern)\s+${NAME}|module\s+${NAME}\s*;`);
const SIGNS_OF_9R4 = pattern(String.raw`(?:module|object)\s+${NAME}|0x[\da-f]`);
/** Built into 9r4, but a T3X9 program may declare them for itself. */
const NAMES_OF_9R4 = pattern(
  String.raw`(?:packed|t\.(?:create|open|close|rename|remove))(?![\w.])`,
);

/** The names that the text declares, as far as it reads as T3X9. */
function declaredNames(text: string): Set<string> {
  const names = new Set<string>();
  const declare = (name: string): unknown => names.add(name.toLowerCase());
  // A name is declared before its use, so those up to an error settle the matter.
  skim(grammar, text, { dialect: '9', declare });
  return names;
}

export function guessDialect(text: string): Dialect {
  const code = text.replace(COMMENT_OR_LITERAL, (match) => (match[0] === '!' ? ' ' : '""'));
  if (code.search(SIGNS_OF_0) >= 0) return '0';
  if (code.search(SIGNS_OF_9R4) >= 0) return '9r4';
  const used = code.match(NAMES_OF_9R4);
  if (!used) return '9';
  const declared = declaredNames(text);
  return used.every((name) => declared.has(name.toLowerCase())) ? '9' : '9r4';
}
