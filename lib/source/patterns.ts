/**
 * The end of a string, to follow a lazy repeat. The usual pattern, which repeats a choice of a
 * character or an escape, overflows V8's stack on a long string.
 */
export const UNESCAPED_QUOTE = String.raw`(?<!\\)(?:\\\\)*"`;

/** Where a sticky pattern that is tried at `offset` ends; `offset` itself if it does not match. */
export function endOfMatch(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

export function matchAt(pattern: RegExp, text: string, offset: number): string {
  return text.slice(offset, endOfMatch(pattern, text, offset));
}
