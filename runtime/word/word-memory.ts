import { Fault } from '../host/faults.js';
import { Memory, wildAddress } from './memory.js';

const WORDS = 0x1000000;
/** The addresses below this are the program's own. */
const FIRST_OBJECT = 0x100000;

// V8 builds the array of a closure that it inlines into the code, with its address and its length.
// A typed array ignores a wild address, and V8 folds these checks into its own bounds check.

function loaderOf(words: Int32Array): (address: number) => number {
  return (address) => words[address] ?? wildAddress();
}

function storerOf(words: Int32Array): (address: number, word: number) => number {
  return (address, word) =>
    words[address] === undefined ? wildAddress() : (words[address] = word);
}

/** The memory of Ruri, IJVM and CL, which is addressed by word. */
export class WordMemory extends Memory {
  readonly words = new Int32Array(WORDS);
  readonly load = loaderOf(this.words);
  readonly store = storerOf(this.words);

  constructor() {
    super(FIRST_OBJECT, WORDS);
  }

  alloca(size: number): number {
    if (size < 0) throw new Fault(`alloca of a negative size, ${size}`);
    const start = this.reserve(size);
    this.words.fill(0, start, start + size);
    return start;
  }

  /** Clears the array that follows the word at `header`, and points that word at it. */
  array(header: number, length: number): number {
    this.words.fill(0, header + 1, header + 1 + length);
    return (this.words[header] = header + 1);
  }

  string(text: string): number {
    const start = this.alloca(text.length + 1);
    for (let index = 0; index < text.length; index++) {
      this.words[start + index] = text.charCodeAt(index);
    }
    return start;
  }

  /** @param length pads it with zeros to this many words */
  vector(words: readonly number[], length = 0): number {
    const size = Math.max(words.length, length);
    const start = this.reserve(size);
    for (let index = 0; index < size; index++) {
      this.words[start + index] = index < words.length ? words[index] : 0;
    }
    return start;
  }

  stringAt(address: number): string {
    let text = '';
    for (let word; (word = this.load(address + text.length)) !== 0;) {
      text += String.fromCharCode(word & 255);
    }
    return text;
  }

  vectorAt(address: number, length: number): number[] {
    return Array.from({ length }, (_, index) => this.load(address + index));
  }
}
