export * from '../host/index.js';
export * from './built-ins/index.js';
export { List } from './list.js';
export { RingObject } from './object.js';
export { copyOf, isTrue, type Value } from './value.js';
