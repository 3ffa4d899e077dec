// How each language looks in the editor.
import { StreamLanguage } from '@codemirror/language';
import type { LanguageName } from '../lib/languages/table.js';

interface Look {
  title: string;
  /** Each token's pattern, with its style. The first that matches wins. */
  tokens: [RegExp, style: string][];
  hasBlockComments?: boolean;
}

function keywords(words: string, flags = ''): [RegExp, string] {
  return [new RegExp(String.raw`(?:${words.trim().split(/\s+/).join('|')})\b`, flags), 'keyword'];
}

const SLASH_COMMENT: [RegExp, string] = [/\/\/.*/, 'comment'];
const HASH_COMMENT: [RegExp, string] = [/#.*/, 'comment'];
const STRING: [RegExp, string] = [/"(?:\\.|[^"\\])*"?/, 'string'];
const CHARACTER: [RegExp, string] = [/'(?:\\.|.)'?/, 'string'];
const LABEL: [RegExp, string] = [/[\w-]+:(?![:=])/, 'labelName'];
const DIRECTIVE: [RegExp, string] = [/[.#][a-z][\w-]*/i, 'keyword'];
const NUMBER_OR_NAME: [RegExp, string][] = [
  [/\d[\w.]*/, 'number'],
  [/\w+/, 'variableName'],
];

const PARROT: Look['tokens'] = [
  HASH_COMMENT,
  STRING,
  [/'[^']*'?/, 'string'],
  DIRECTIVE,
  LABEL,
  [/:\w+|\$?[INSP]\d+\b/, 'meta'],
  [/(?:int|num|string|pmc)\b/, 'typeName'],
  keywords('if unless goto null new print say end branch set inc dec push pop'),
];

export const LOOKS: Record<LanguageName, Look> = {
  ruri: {
    title: 'Ruri',
    hasBlockComments: true,
    tokens: [
      SLASH_COMMENT,
      STRING,
      CHARACTER,
      LABEL,
      keywords(`alloca asm break const continue else emit err false for goto halt if in main method
        out pop push return true while word`),
    ],
  },
  ijvm: {
    title: 'IJVM assembly',
    tokens: [
      SLASH_COMMENT,
      STRING,
      CHARACTER,
      [DIRECTIVE[0], 'meta'],
      LABEL,
      keywords(
        `BIPUSH LDC_W ILOAD ISTORE
      IINC DUP POP SWAP NOP WIDE IADD ISUB IAND IOR GOTO IFEQ IFLT IF_ICMPEQ INVOKEVIRTUAL IRETURN IN OUT HALT ERR
      ALLOCA BASE IGET IPUT NEWARRAY GC IALOAD IASTORE`,
        'i',
      ),
    ],
  },
  t3x: {
    title: 'T3X',
    tokens: [
      [/!.*/, 'comment'],
      STRING,
      CHARACTER,
      keywords(
        `call const decl do else end for halt ie if leave loop mod module packed public return
        struct use var while`,
        'i',
      ),
    ],
  },
  cl: {
    title: 'CL',
    hasBlockComments: true,
    tokens: [
      SLASH_COMMENT,
      STRING,
      CHARACTER,
      keywords(
        `and bits? break const continue do downto else exit false for from function global if
        local main not null of or outch outn outs return then to true while word`,
        'i',
      ),
    ],
  },
  ring: {
    title: 'Ring',
    hasBlockComments: true,
    tokens: [
      SLASH_COMMENT,
      HASH_COMMENT,
      [/"[^"]*"?|'[^']*'?|`[^`]*`?|:[a-z_]\w*/i, 'string'],
      [/\?/, 'keyword'],
      keywords(
        `again and but bye call case catch class def do done else elseif end exit for from func get
        give if import in load loop new next not off ok on or other package private put return see
        step switch to try while`,
        'i',
      ),
    ],
  },
  pir: { title: 'Parrot PIR', tokens: PARROT },
  pasm: { title: 'Parrot PASM', tokens: PARROT },
};

export function highlighting(language: LanguageName): StreamLanguage<{ isInComment: boolean }> {
  const { tokens, hasBlockComments } = LOOKS[language];
  const anchored = [...tokens, ...NUMBER_OR_NAME].map(
    ([{ source, flags }, style]) => [new RegExp(`^(?:${source})`, flags), style] as const,
  );
  return StreamLanguage.define<{ isInComment: boolean }>({
    startState: () => ({ isInComment: false }),
    token(stream, state) {
      if (state.isInComment || (hasBlockComments && stream.match('/*'))) {
        state.isInComment = !stream.match(/^.*?\*\//);
        if (state.isInComment) stream.skipToEnd();
        return 'comment';
      }
      const token = anchored.find(([pattern]) => stream.match(pattern));
      if (!token) stream.next();
      return token?.[1] ?? null;
    },
  });
}
