export { noteGrowth } from '../host/heap.js';
export * from '../host/index.js';
export * from './arithmetic.js';
export * from './boundary/exports.js';
export { complain, listArgument, stringArgument } from './built-ins/arguments.js';
export * from './built-ins/index.js';
export { allBuiltIns } from './built-ins/subjects.js';
export {
  blankObject,
  defineClass,
  definePackage,
  findClass,
  findParent,
  importPackage,
} from './classes.js';
export * from './console.js';
export * from './conversions.js';
export * from './dispatch.js';
export { fail } from './errors.js';
export { linkCompiler, markLoaded } from './eval.js';
export * from './functions.js';
export type * from './interface.js';
export {
  copyToInnerItem,
  copyToItem,
  item,
  itemAt,
  itemFor,
  letter,
  listOf,
  range,
  setInnerItem,
  setItem,
} from './items.js';
export * from './letters.js';
export { assignResult, forgetResult, referTo, returnItem } from './results.js';
export { enterScope, leaveScope } from './scopes.js';
export { List } from './list.js';
export * from './loops.js';
export * from './members.js';
export { formatNumber } from './number-format.js';
export {
  type Announce,
  asObject,
  NO_OBJECT,
  openBraces,
  presentObject,
  RingObject,
} from './object.js';
export * from './operators.js';
export * from './overloaded-operators.js';
export { power } from './power.js';
export { switchObject } from './privacy.js';
export { standardStreams, streamVariables } from './stream.js';
export * from './trace.js';
export * from './updates.js';
export { copyOf, copyUnlessSame, isTrue, type Pointer, type Value } from './value.js';
export {
  newScope,
  overwrite,
  predefined,
  reportParameter,
  takeReplacement,
  unsetThis,
} from './variables.js';
