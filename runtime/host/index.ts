// What every compiled module needs. Each language's runtime exports this too.
export { recordTypesEarly, widenInlining } from './engine.js';
export type { ProgramBody } from './execute.js';
export { Fault, halt } from './faults.js';
export type * from './interface.js';
export { defineProgram, sharedExport } from './program.js';
export { startIfMain } from './start.js';
export { launchOnThread } from './thread.js';
