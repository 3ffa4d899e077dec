export const repeat = (count, text) => Array.from({ length: count }, (_, n) => text(n)).join('');

export const inMain = (code) => `.sub main :main\n${code}.end\n`;

/** Much code, deep down. */
export const inBlocks = (open, code, close) =>
  open.repeat(500) + code.repeat(200_000) + close.repeat(500);

/** Options for a compilation that needs only the code. */
export const LEAN = { sourceMap: false, dts: false };
