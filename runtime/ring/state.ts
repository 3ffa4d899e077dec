import { perInstance } from '../host/host.js';

/** What a program can change about how the language itself behaves. */
export const settings = perInstance(() => ({ decimals: 2 }));
