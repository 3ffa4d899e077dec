// Programs see text as byte strings: one character, 0 to 255, for each byte.

const CHUNK = 8192;
const SHORT = 256;
const REPLACEMENT_IN_UTF8 = '\xef\xbf\xbd';

/** Node's view of the bytes, where there is one and it pays: it converts ten times as fast. */
function asBuffer(bytes: Uint8Array): Buffer | undefined {
  if (bytes.length < SHORT) return undefined;
  return globalThis.Buffer?.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function fromBytes(bytes: Uint8Array): string {
  if (bytes.length <= CHUNK) {
    return asBuffer(bytes)?.toString('latin1') ?? Reflect.apply(String.fromCharCode, null, bytes);
  }
  let text = '';
  for (let start = 0; start < bytes.length; start += CHUNK) {
    text += fromBytes(bytes.subarray(start, start + CHUNK));
  }
  return text;
}

export function toBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  if (asBuffer(bytes)?.write(text, 'latin1')) return bytes;
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

export function reverseText(text: string): string {
  return fromBytes(toBytes(text).reverse());
}

/** Writes after the first `length` bytes: in the same array if it has room, or in a larger one. */
export function appendBytes(bytes: Uint8Array, length: number, text: string): Uint8Array {
  let target = bytes;
  if (length + text.length > bytes.length) {
    target = new Uint8Array(2 * length + text.length);
    target.set(bytes.subarray(0, length));
  }
  for (let index = 0; index < text.length; index++) target[length + index] = text.charCodeAt(index);
  return target;
}

export function isAscii(text: string): boolean {
  return !/[^\0-\x7f]/.test(text);
}

/** Unicode text, or bytes, as bytes. */
export function utf8Bytes(content: string | Uint8Array): Uint8Array {
  return typeof content === 'string' ? new TextEncoder().encode(content) : content;
}

/** Unicode text as a byte string in UTF-8. */
export function encodeText(text: string): string {
  return isAscii(text) ? text : fromBytes(utf8Bytes(text));
}

/** A byte string as Unicode text: UTF-8 where it is valid, and Latin-1 otherwise. */
export function decodeText(text: string): string {
  if (isAscii(text)) return text;
  // Not `fatal`: an exception for each piece of a file in a code page is slow.
  const decoded = new TextDecoder('utf-8', { ignoreBOM: true }).decode(toBytes(text));
  if (!decoded.includes('\ufffd')) return decoded;
  return text.includes(REPLACEMENT_IN_UTF8) && encodeText(decoded) === text ? decoded : text;
}
