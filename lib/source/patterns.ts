/**
 * The end of a string, to follow a lazy repeat. The usual pattern, which repeats a choice of a
 * character or an escape, overflows V8's stack on a long string.
 */
export const UNESCAPED_QUOTE = String.raw`(?<!\\)(?:\\\\)*"`;
