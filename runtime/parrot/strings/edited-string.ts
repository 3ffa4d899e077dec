// Programs use long strings as arrays of characters, and change or add them one at a time.
// JavaScript would copy the whole string for each change.
import { noteGrowth } from '../../host/heap.js';
import { appendBytes, fromBytes, toBytes } from '../../host/text.js';
import { EncodedString } from './str.js';

/** A shorter string is copied sooner than it is kept like this. */
export const SHORTEST_EDITED = 512;

/**
 * An immutable string of the default charset. The latest version of it owns an array of bytes. A
 * change hands that to a new version, and the old one keeps only how it differs from the new.
 */
export class EditedString extends EncodedString {
  private successor: EditedString | undefined = undefined;
  private changedIndex = 0;
  private formerByte = 0;

  private constructor(
    private bytes: Uint8Array,
    length: number,
    spelling?: string,
  ) {
    super(spelling, 'ascii', 'fixed_8', length);
    noteGrowth();
  }

  static from(text: string): EditedString {
    return new EditedString(toBytes(text), text.length, text);
  }

  protected override spell(): string {
    return this.slice(0, this.length);
  }

  slice(start: number, end: number): string {
    if (end === start + 1) return String.fromCharCode(this.byteAt(start));
    return fromBytes(this.ownBytes().subarray(start, end));
  }

  byteAt(index: number): number {
    return this.ownBytes()[index];
  }

  withByte(index: number, byte: number): EditedString {
    const bytes = this.ownBytes();
    this.changedIndex = index;
    this.formerByte = bytes[index];
    bytes[index] = byte;
    return (this.successor = new EditedString(bytes, this.length));
  }

  withSuffix(suffix: string): EditedString {
    const text = this.text + suffix;
    const bytes = appendBytes(this.ownBytes(), this.length, suffix);
    const longer = new EditedString(bytes, text.length, text);
    if (bytes !== this.bytes) return longer;
    // None of its own bytes has changed, so there is nothing to undo.
    this.formerByte = bytes[this.changedIndex];
    return (this.successor = longer);
  }

  private ownBytes(): Uint8Array {
    return this.successor ? this.detach(this.successor) : this.bytes;
  }

  /** An old version that is used again gets bytes of its own, by undoing what came after it. */
  private detach(successor: EditedString): Uint8Array {
    const history: EditedString[] = [this];
    let latest = successor;
    for (; latest.successor; latest = latest.successor) history.push(latest);
    this.bytes = latest.bytes.slice();
    this.successor = undefined;
    for (const version of history.reverse()) this.bytes[version.changedIndex] = version.formerByte;
    return this.bytes;
  }
}
