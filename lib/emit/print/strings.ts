const UNSAFE = /[^ !#-[\]-~]/g;
/** Most strings are. */
const IS_PLAIN = /^[\w .,:-]{0,100}$/;
/** One `replace` with millions of matches would stall the garbage collector. */
const PIECE = 1 << 14;

const escapes = new Map(
  Object.entries({
    '"': '"',
    '\\': '\\',
    '\b': 'b',
    '\f': 'f',
    '\n': 'n',
    '\r': 'r',
    '\t': 't',
  }).map(([character, letter]) => [character, `\\${letter}`]),
);

function byCode(character: string): string {
  const digits = character.charCodeAt(0).toString(16).toUpperCase();
  const escape =
    digits.length > 2 ? `\\u${digits.padStart(4, '0')}` : `\\x${digits.padStart(2, '0')}`;
  escapes.set(character, escape);
  return escape;
}

function escapePiece(text: string, start: number): string {
  return text.slice(start, start + PIECE).replace(UNSAFE, (character, offset: number) => {
    if (character === '\0' && !/\d/.test(text.charAt(start + offset + 1))) return '\\0';
    return escapes.get(character) ?? byCode(character);
  });
}

/** A literal in ASCII that is safe inside an HTML script element. */
export function spellString(text: string): string {
  if (IS_PLAIN.test(text)) return `"${text}"`;
  let escaped = '';
  for (let start = 0; start < text.length; start += PIECE) escaped += escapePiece(text, start);
  if (!text.includes('<')) return `"${escaped}"`;
  return `"${escaped.replace(/<\/(script|style)/gi, '<\\/$1').replaceAll('<!--', '\\x3C!--')}"`;
}
