// A runtime, as the build prepares it for the linker.

/** Whole lines: a top-level declaration, one of its members, or what stands between those. */
export interface Piece {
  code: string;
  /** A member is linked only where its name is mentioned. */
  member?: string;
  /** The pieces that this one refers to or contains, by index. */
  needs: number[];
  /** The names of members that it may use, of whatever object. */
  mentions: string[];
}

export interface LinkableRuntime {
  name: string;
  pieces: Piece[];
  /** Each exported name, with the index of its declaration's first piece. */
  exports: Record<string, number>;
  /** The text of the host's and the runtime's interface.ts, for declaration files. */
  types: string;
  /** Gives the body of a function that returns the exports of the language's `embedded.ts`. */
  compiler?(): string;
}
