// What compiled programs use of strings, PMCs, objects and I/O.
export { NULL } from './pmc/null.js';
export type { KeyOperand, Pmc } from './pmc/pmc.js';
export * from './scalars/types.js';
export { boxInteger, boxNumber, boxString } from './scalars/scalar.js';
export { HashType } from './aggregates/hash.js';
export { makeKey, numberKey } from './aggregates/key.js';
export { FixedPMCArrayType, ResizablePMCArrayType } from './aggregates/pmc-array.js';
export { NULL_STRING, type Str, stringLiteral } from './strings/str.js';
