/** Printers and parsers of JavaScript recurse, so nesting has to end somewhere. */
export const DEEPEST_NESTING = 250;

/** Past this many loops inside each other, finding them costs more than they are worth. */
export const DEEPEST_LOOPS = 40;

/** The graph is better written as a flat `switch`. */
export class NestsTooDeeply extends Error {}
