// Sources are handled as byte strings: one character, 0 to 255, for each byte of the file.
export { decodeText, encodeText, fromBytes, isAscii, toBytes } from '../../runtime/host/text.js';

/** `trimEnd` would also take 0xA0, which in UTF-8 is the last byte of `à` and of many others. */
export function trimBytesEnd(bytes: string): string {
  let end = bytes.length;
  while (end > 0 && ' \t\n\v\f\r'.includes(bytes[end - 1])) end--;
  return bytes.slice(0, end);
}

const LONGEST_CHARACTER = 4;

export function continuesCharacter(utf8: string, offset: number): boolean {
  return utf8.charCodeAt(offset) >> 6 === 0b10;
}

/** The bytes of the character at `offset`: a sequence of UTF-8, or else one byte. */
export function firstCharacter(bytes: string, offset = 0): string {
  const head = bytes.slice(offset, offset + LONGEST_CHARACTER);
  return /^[\xc2-\xf4][\x80-\xbf]+/.exec(head)?.[0] ?? head.slice(0, 1);
}

/** Cuts between characters, since text with half of one would no longer be taken for UTF-8. */
export function firstBytes(bytes: string, most: number): string {
  if (bytes.length <= most) return bytes;
  let end = most;
  while (most - end < LONGEST_CHARACTER - 1 && continuesCharacter(bytes, end)) end--;
  return bytes.slice(0, end);
}
