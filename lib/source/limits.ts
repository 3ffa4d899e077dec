/** What the compiler refuses or leaves out. docs/limits.md explains each figure. */
export const LIMITS = {
  sourceBytes: 20 << 20,
  /** Names, literals, operators and statements, in all files together. */
  constructs: 5_000_000,
  /** Each of PIR's takes twice the memory. */
  pirConstructs: 2_500_000,
  /** Functions, methods, classes and subs. Each takes as long as dozens of constructs. */
  definitions: 100_000,
  /** Of variables and the like, and of the output's constants. PIR's registers are not counted. */
  names: 500_000,
  /** Of one call or function. They must fit on the stack, several times over. */
  arguments: 10_000,
  includeDepth: 200,
  /** Of a Ring class, by inheritance, or of a PIR sub, by `:outer`. */
  ancestors: 200,
  /** Of T3X, whose memory is addressed by byte. */
  staticBytes: 512 << 20,
  /** Of Ruri and CL: what their memory of 2^24 words has room for. */
  staticWords: 15 << 20,
  macroDepth: 500,
  /** All the text that macros and includes add. A file counts each time. */
  expandedBytes: 32 << 20,
  /** Of PIR: what one file's output has to repeat, as for `saveall` or code that subs share. */
  repeatedConstructs: 1_000_000,
  /** Of the name of a Ring package, a T3X module or a PIR namespace. Each member repeats it. */
  qualifierBytes: 500,
  /** Of analysis and lowering: see structures/budget.ts. */
  steps: 50_000_000,
  /** The calls, operators and statements of the generated code. */
  outputOperations: 6_000_000,
  outputBytes: 100 << 20,
  errors: 100,

  // Past these, compiling goes on with less.

  warnings: 100,
  /** Later comments stay out of the output. */
  commentLines: 500_000,
  /** Later code stays out of the source map. Most lines have one. */
  mappings: 1_000_000,
  /** Larger TypeScript output does not go through the checker. */
  checkedBytes: 1 << 20,
  /** Nor does a function or class of this size, or several whose squares add up to its square. */
  checkedFunctionBytes: 256 << 10,
  /** What the checker may take for any other. */
  checkerSeconds: 6,
  /** Of all Ring classes, with parameters and what each inherits. Past this, types are general. */
  typedMembers: 200_000,
  /** The pieces of code in Ring's `print("#{x}")` that are compiled with the program. */
  templatePieces: 20_000,
  /** Of a PIR sub that the passes make faster. V8 itself gives up on a function far sooner. */
  optimizedInstructions: 50_000,
  /** Of all the subs that they make faster, together. */
  optimizedInstructionsInAll: 200_000,
} as const;
