// What compiled PIR and PASM use.
export * from '../host/index.js';
export * from './data.js';
export { fail, unsupported } from './errors.js';
export * from './numbers/bits.js';
export * from './numbers/int.js';
export * from './numbers/num.js';
export * from './numbers/number-theory.js';

export * from './calls/arguments.js';
export { MethodCache } from './calls/methods.js';
export { NCIType } from './calls/native.js';
export { parameterSignature, resultSignature } from './calls/signature.js';
export { type Outcome, settle, tailCall } from './calls/tail-calls.js';
export { asInt, asNum, asPmc, asStr, listOf, type Results } from './calls/values.js';
export { currentMachine } from './machine.js';

export { newClosure } from './subs/closure.js';
export * from './subs/coroutine.js';
export * from './subs/install.js';
export { findLexical, LexInfoType, LexPadType, storeLexical } from './subs/lexicals.js';
export { MultiSubType } from './subs/multi-sub.js';
export { ClosureType, defineSub, type Sub, SubType } from './subs/sub.js';

export { ExporterType } from './namespaces/exporter.js';
export * from './namespaces/globals.js';
export { namespaceAt, NameSpaceType, rootNamespace } from './namespaces/namespace.js';

export * from './control/continuation.js';
export { death, ExceptionType, exitRequest, thrown } from './control/exception.js';
export { enterFrame, type Frame } from './control/frame.js';
export {
  getInterpreter,
  ParrotInterpreterType,
  pmcInfo,
  resultInfo,
  stringInfo,
  switchChecks,
} from './control/interpreter.js';
export * from './control/user-stack.js';

export { exportSub } from './boundary/exports.js';
export {
  CompilerType,
  EvalType,
  findCompiler,
  provideCompilers,
  registerCompiler,
} from './loading/compilers.js';
export { loadBytecode, provideLibrary, refuseLibrary } from './loading/libraries.js';
export { End, explain, runAtLoad, runImmediate, runProgram, strayJump } from './loading/start.js';
