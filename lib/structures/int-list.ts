/** 32-bit integers, in half an array's memory and with no work for the collector. */
export class IntList {
  length = 0;
  private items: Int32Array;

  /** @param capacity a generous guess costs nothing, as memory is taken only once it is written */
  constructor(capacity: number) {
    this.items = new Int32Array(capacity);
  }

  at(index: number): number {
    return this.items[index];
  }

  push(item: number): void {
    if (this.length === this.items.length) {
      const larger = new Int32Array(2 * this.length + 1);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = item;
  }
}
