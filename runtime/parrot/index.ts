// What compiled PIR and PASM use.
export * from '../host/index.js';
export * from './data.js';
export { fail, unsupported } from './errors.js';
export * from './numbers/bits.js';
export * from './numbers/int.js';
export * from './numbers/num.js';
