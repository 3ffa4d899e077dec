/** What the compiler refuses. docs/limits.md explains each figure. */
export const LIMITS = {
  sourceBytes: 20 << 20,
  /** Names, literals, operators and statements, in all files together. */
  constructs: 5_000_000,
  /** Each of PIR's takes twice the memory. */
  pirConstructs: 2_500_000,
  /** Of one call or function. They must fit on the stack, several times over. */
  arguments: 10_000,
  includeDepth: 200,
  /** Of T3X, whose memory is addressed by byte. */
  staticBytes: 512 << 20,
  /** Of Ruri and CL: what their memory of 2^24 words has room for. */
  staticWords: 15 << 20,
  /** Of PIR: macros within macros, and all the text that macros and includes add to one file. */
  macroDepth: 500,
  expandedBytes: 32 << 20,
  errors: 100,
} as const;
