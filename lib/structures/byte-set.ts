/** Some characters of a byte string, for a scanner to look up by their codes. */
export class ByteSet {
  private readonly isMember: Uint8Array;

  constructor(pattern: Pick<RegExp, 'test'>) {
    this.isMember = new Uint8Array(256).map((_, code) => +pattern.test(String.fromCharCode(code)));
  }

  has(code: number): boolean {
    return this.isMember[code] === 1;
  }

  set(code: number, isMember: boolean): void {
    this.isMember[code] = +isMember;
  }
}
