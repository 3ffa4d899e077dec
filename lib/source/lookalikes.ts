// Characters that cannot be seen, or told from ASCII: the work of word processors and web pages.
import { decodeText, encodeText } from './bytes.js';

export interface Lookalike {
  /** In bytes. */
  offset: number;
  /** What it is, and what to do about it. */
  description: string;
  /** Whether someone could mean it, in a language whose names may hold any character. */
  mayBeMeant: boolean;
}

type Kind = [pattern: RegExp, description: string];

export const QUOTES = ['"', "'"] as const;
type Quote = (typeof QUOTES)[number];

// The codes from 0x91 to 0x97 are those of Windows' code pages.
const TYPOGRAPHIC: Record<Quote, Kind> = {
  '"': [/[\u201c-\u201f\x93\x94]/, 'a typographic quote; write a plain " instead'],
  "'": [/[\u2018-\u201b\x91\x92]/, "a typographic apostrophe; write a plain ' instead"],
};

const NEVER_MEANT: Kind[] = [
  ...Object.values(TYPOGRAPHIC),
  [/[\xa0\u2007\u202f]/, 'a no-break space; write a plain space instead'],
];

const KINDS: Kind[] = [
  ...NEVER_MEANT,
  [/[\u2010-\u2015\u2212\x96\x97]/, 'a typographic dash; write a plain - instead'],
  [/(?! )\p{Space_Separator}/u, 'a typographic space; write a plain space instead'],
  [/[\u2028\u2029]/, "Unicode's line separator; write a plain line break instead"],
  [/(?=[\uff01-\uff5e])[\p{P}\p{S}]/u, 'a full-width sign; write the plain one instead'],
  [/\ufeff/, 'a byte-order mark, which belongs only at the start of a file; delete it'],
  [
    // After a letter of another script, a joiner is part of the spelling, as in Persian.
    /[\xad\u200b\u2060\p{Bidi_Control}]|(?<!\P{ASCII})\p{Join_Control}/u,
    'an invisible formatting character; delete it',
  ],
  [/\x1a/, 'a Ctrl-Z, which once marked the end of a file; delete it, and any leftovers after it'],
  [/[\0-\x08\v\f\x0e-\x1f\x7f]/, 'a control character; delete it'],
];

const ALL_PLAIN = /^[ -~]*$/;
/** In a code page that we do not know, the bytes after such a one are likely to be letters too. */
const AFTER_FIRST_HIGH_BYTE = /(?<=[\x80-\xff]).*/s;

function findAnyOf(kinds: Kind[], bytes: string): Lookalike | undefined {
  if (ALL_PLAIN.test(bytes)) return undefined;
  const decoded = decodeText(bytes);
  const isUtf8 = decoded !== bytes;
  const text = isUtf8 ? decoded : bytes.replace(AFTER_FIRST_HIGH_BYTE, '');
  for (const kind of kinds) {
    const [pattern, description] = kind;
    const index = text.search(pattern);
    if (index < 0) continue;
    const offset = isUtf8 ? encodeText(text.slice(0, index)).length : index;
    return { offset, description, mayBeMeant: !NEVER_MEANT.includes(kind) };
  }
  return undefined;
}

/** Finds the gravest in a byte string. */
export function findLookalike(bytes: string): Lookalike | undefined {
  return findAnyOf(KINDS, bytes);
}

export function findTypographic(quote: Quote, bytes: string): Lookalike | undefined {
  return findAnyOf([TYPOGRAPHIC[quote]], bytes);
}
