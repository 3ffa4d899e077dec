// A runtime, as the build prepares it for the linker.

export interface Declaration {
  code: string;
  /** The declarations that this one refers to, by index. */
  needs: number[];
}

export interface LinkableRuntime {
  name: string;
  declarations: Declaration[];
  /** Each exported name, with the index of its declaration. */
  exports: Record<string, number>;
  /** The text of the host's and the runtime's interface.ts, for declaration files. */
  types: string;
  /** Gives the body of a function that returns the exports of the language's `embedded.ts`. */
  compiler?(): string;
}
