// What `freeze` writes and `thaw` reads: JSON of our own, and not Parrot's bytecode format.
import { decodeText, encodeText } from '../../host/text.js';
import { fail } from '../errors.js';
import { bytesOf, type Charset, CHARSETS, type Str } from '../strings/str.js';

export type FrozenString = [text: string, charset: Charset];

/** One PMC. It names others by their places in the image. */
export interface FrozenPmc {
  type: string;
  text?: FrozenString;
  number?: string;
  keys?: FrozenString[];
  members?: number[];
  /** The place of the hash of its properties. */
  properties?: number;
  /** Where a sub is among those that the program has installed. */
  sub?: number;
  /** It is the class that `type` names, and no object of it. */
  isClass?: boolean;
}

export function writeImage(records: FrozenPmc[]): Str {
  return encodeText(JSON.stringify(records));
}

/** A program can forge an image, where a place such as "__proto__" would lead out of the machine. */
export function readImage(image: Str): FrozenPmc[] {
  const records = parse(decodeText(bytesOf(image)));
  if (isImage(records)) return records;
  return fail('E_ValueError', 'Cannot thaw a string that `freeze` did not make');
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

function isImage(value: unknown): value is FrozenPmc[] {
  if (!Array.isArray(value) || value.length === 0) return false;
  const isPlace = (place: unknown): boolean => typeof place === 'number' && place in value;
  return value.every((record: unknown) => {
    const fields: Record<string, unknown> = Object(record);
    const { type, text, number, keys, members = [], properties, sub } = fields;
    return (
      typeof type === 'string' &&
      isListOf(members, isPlace) &&
      (properties === undefined || isPlace(properties)) &&
      (sub === undefined || typeof sub === 'number') &&
      (text === undefined || isFrozenString(text)) &&
      (number === undefined || typeof number === 'string') &&
      (keys === undefined || (isListOf(keys, isFrozenString) && keys.length === members.length))
    );
  });
}

function isListOf(value: unknown, isItem: (item: unknown) => boolean): value is unknown[] {
  return Array.isArray(value) && value.every(isItem);
}

function isFrozenString(value: unknown): boolean {
  if (!Array.isArray(value) || value.length !== 2) return false;
  return typeof value[0] === 'string' && CHARSETS.includes(value[1]);
}
