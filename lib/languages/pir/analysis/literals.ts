import { decodeText, encodeText, isAscii } from '../../../../runtime/host/text.js';
import { type Int, intFromBig } from '../../../../runtime/parrot/numbers/int.js';
import type { Charset, Encoding } from '../../../../runtime/parrot/strings/str.js';
import type { Reporter } from '../../../source/diagnostics.js';
import type * as ast from '../ast.js';
import type { StringConstant } from '../ir.js';
import * as messages from '../messages.js';

const CHARSETS: readonly Charset[] = ['ascii', 'binary', 'iso-8859-1', 'unicode'];
const ENCODINGS: readonly Encoding[] = ['fixed_8', 'ucs2', 'utf16', 'utf8'];

const ESCAPE =
  /\\(?:x\{[\da-fA-F]{1,8}\}|x[\da-fA-F]{1,2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|c[A-Z]|[^])/g;
/** They stand for the codes from 7 on. */
const LETTERS = 'abtnvfr';
const ESCAPE_CHARACTER = 27;
const LAST_CODE_POINT = 0x10ffff;

/** Undefined for an escape that is cut short. */
function codeOf(escape: string): number | undefined {
  const letter = escape[1];
  if (letter >= '0' && letter <= '7') return parseInt(escape.slice(1), 8);
  if (LETTERS.includes(letter)) return 7 + LETTERS.indexOf(letter);
  if (letter === 'e') return ESCAPE_CHARACTER;
  if (!'xuUc'.includes(letter)) return letter.charCodeAt(0);
  if (escape.length === 2) return undefined;
  if (letter === 'c') return escape.charCodeAt(2) & 31;
  return parseInt(escape.slice(escape[2] === '{' ? 3 : 2), 16);
}

function unescape({ pos, text }: ast.StringLiteral, isUnicode: boolean, report: Reporter): string {
  return (isUnicode ? decodeText(text) : text).replace(ESCAPE, (escape) => {
    const code = codeOf(escape);
    if (code === undefined) report.error(pos, messages.badEscape(escape));
    else if (!isUnicode) return String.fromCharCode(code & 255);
    else if (code > LAST_CODE_POINT) report.error(pos, messages.NOT_UNICODE);
    else return String.fromCodePoint(code);
    return '';
  });
}

export function stringConstant(literal: ast.StringLiteral, report: Reporter): StringConstant {
  function prefix<Word extends string>(
    what: 'charset' | 'encoding',
    words: readonly Word[],
  ): Word | undefined {
    const word = literal[what];
    const found = words.find((each) => each === word);
    if (word && !found) report.error(literal.pos, messages.unknownWord(what, word, words));
    return found;
  }
  if (literal.quote === "'") return { kind: 'string', text: literal.text };
  const [charset, encoding] = [prefix('charset', CHARSETS), prefix('encoding', ENCODINGS)];
  if (charset === 'unicode' && encoding) {
    // With an encoding, the escapes stand for its bytes.
    const bytes = unescape(literal, false, report);
    const text = decodeText(bytes);
    if (encodeText(text) !== bytes) report.error(literal.pos, messages.NOT_UNICODE);
    return { kind: 'string', text, charset, encoding };
  }
  const text = unescape(literal, charset === 'unicode', report);
  if (charset && charset !== 'ascii') return { kind: 'string', text, charset };
  if (!isAscii(text)) report.literalError(literal.pos, messages.NOT_ASCII, literal.text);
  return { kind: 'string', text };
}

/** The text by which the runtime knows a name. */
export function nameIn(node: ast.SubName, report: Reporter): string {
  return node.kind === 'name' ? node.name : stringConstant(node, report).text;
}

/** The names in a key such as `['A'; 'B']`. */
export function pathIn({ parts }: ast.Key, report: Reporter): string[] {
  return parts.flatMap((part) => {
    if (part.kind === 'string') return [nameIn(part, report)];
    report.error(part.pos, messages.NAME_NEEDS_STRINGS);
    return [];
  });
}

/** A number that is not in decimal is a pattern of bits, and may fill all 64. */
export function integerValue({ pos, value, isDecimal }: ast.IntegerLiteral, report: Reporter): Int {
  const fits =
    BigInt.asIntN(64, value) === value || (!isDecimal && BigInt.asUintN(64, value) === value);
  if (!fits) report.error(pos, messages.INTEGER_TOO_LARGE);
  return intFromBig(value);
}
