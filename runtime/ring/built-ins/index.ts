export * from './lists.js';
export * from './strings.js';
