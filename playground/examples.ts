import type { Draft } from './link.js';

export interface Example extends Draft {
  file: string;
}

/** The programs of examples/, which the build puts here. */
declare const EXAMPLES: Example[];

export const examples = EXAMPLES;
