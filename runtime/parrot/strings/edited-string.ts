// Programs use long strings as arrays of characters, and change them one at a time. JavaScript
// would copy the whole string for each change.
import { fromBytes, toBytes } from '../../host/text.js';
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

  private constructor(private bytes: Uint8Array) {
    super(undefined, 'ascii', 'fixed_8', bytes.length);
  }

  static from(text: string): EditedString {
    return new EditedString(toBytes(text));
  }

  protected override spell(): string {
    return fromBytes(this.ownBytes());
  }

  byteAt(index: number): number {
    return this.ownBytes()[index];
  }

  withByte(index: number, byte: number): EditedString {
    const bytes = this.ownBytes();
    this.changedIndex = index;
    this.formerByte = bytes[index];
    bytes[index] = byte;
    return (this.successor = new EditedString(bytes));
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
