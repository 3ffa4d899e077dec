export const repeat = (count, text) => Array.from({ length: count }, (_, n) => text(n)).join('');

export const inMain = (code) => `.sub main :main\n${code}.end\n`;

/** Options for a compilation that needs only the code. */
export const LEAN = { sourceMap: false, dts: false };
