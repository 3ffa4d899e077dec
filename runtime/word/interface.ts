/** A string or an array is passed by its address, and lasts for the call. */
export type WordArgument = number | boolean | string | WordArgument[];

/** Strings and vectors that last as long as their instance. */
export interface MemoryHelpers {
  string(text: string): number;
  vector(values: WordArgument[]): number;
  readString(address: number): string;
  readVector(address: number, length: number): number[];
}
