// Sources are handled as byte strings: one character, 0 to 255, for each byte of the file.
export { decodeText, encodeText, fromBytes, toBytes } from '../../runtime/host/text.js';
