const CAPACITY = 1 << 14;
const LAST_ASCII = 0x7f;
/** In UTF-8, for each code unit of a string. */
const MOST_BYTES = 3;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Joins millions of short strings. Copying their bytes is quicker than keeping them for `join`. */
export class TextBuffer {
  private readonly bytes = new Uint8Array(CAPACITY);
  private used = 0;
  private earlier = '';

  add(text: string): void {
    const { bytes, used } = this;
    const { length } = text;
    if (used + length * MOST_BYTES > CAPACITY) {
      this.earlier = this.toString() + text;
      this.used = 0;
      return;
    }
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code > LAST_ASCII) return this.encode(text);
      bytes[used + index] = code;
    }
    this.used = used + length;
  }

  toString(): string {
    return this.earlier + decoder.decode(this.bytes.subarray(0, this.used));
  }

  private encode(text: string): void {
    this.used += encoder.encodeInto(text, this.bytes.subarray(this.used)).written;
  }
}
