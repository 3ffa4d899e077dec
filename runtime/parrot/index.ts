// What compiled PIR and PASM use.
export * from '../host/index.js';
export { formatFixed } from '../libc/print-float.js';
export { fail, unsupported } from './errors.js';
export { currentMachine } from './machine.js';

export { AddrRegistryType } from './aggregates/address-registry.js';
export { FixedBooleanArrayType, ResizableBooleanArrayType } from './aggregates/boolean-array.js';
export { CaptureType } from './aggregates/capture.js';
export { EnumerateType } from './aggregates/enumerate.js';
export { FixedFloatArrayType, ResizableFloatArrayType } from './aggregates/float-array.js';
export { HashType } from './aggregates/hash.js';
export {
  FixedIntegerArrayType,
  IntListType,
  ResizableIntegerArrayType,
} from './aggregates/integer-array.js';
export { IteratorType } from './aggregates/iterator.js';
export { makeKey, numberKey, KeyType } from './aggregates/key.js';
export { SArrayType } from './aggregates/mixed-array.js';
export { within } from './aggregates/nested.js';
export { OrderedHashType } from './aggregates/ordered-hash.js';
export { PairType } from './aggregates/pair.js';
export { FixedPMCArrayType, ResizablePMCArrayType } from './aggregates/pmc-array.js';
export { MultiArrayType, PlainArrayType } from './aggregates/sized-array.js';
export { makeSlice, sliceIterator, SliceType } from './aggregates/slice.js';
export {
  join,
  split,
  FixedStringArrayType,
  ResizableStringArrayType,
} from './aggregates/string-array.js';

export { exportNativeSub, exportSub } from './boundary/exports.js';

export * from './calls/arguments.js';
export { MethodCache } from './calls/methods.js';
export { NCIType } from './calls/native.js';
export { parameterSignature, resultSignature } from './calls/signature.js';
export { type Outcome, settle, tailCall } from './calls/tail-calls.js';
export { asInt, asNum, asPmc, asStr, listOf, type Results } from './calls/values.js';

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

export * from './io/environment.js';
export { print, printError, say } from './io/output.js';
export { statDescriptor, statPath } from './io/status.js';
export * from './io/streams.js';
export { lastSystemError, systemErrorText } from './io/system-errors.js';
export * from './io/time.js';

export {
  CompilerType,
  EvalType,
  findCompiler,
  provideCompilers,
  registerCompiler,
} from './loading/compilers.js';
export { loadBytecode, provideLibrary, refuseLibrary } from './loading/libraries.js';
export { End, explain, runAtLoad, runImmediate, runProgram, strayJump } from './loading/start.js';

export { ExporterType } from './namespaces/exporter.js';
export * from './namespaces/globals.js';
export { namespaceAt, NameSpaceType, rootNamespace } from './namespaces/namespace.js';

export * from './numbers/bits.js';
export * from './numbers/int.js';
export * from './numbers/modular.js';
export * from './numbers/num.js';
export * from './numbers/number-theory.js';

export { Attribute } from './objects/attribute.js';
export * from './objects/class-opcodes.js';
export { ClassType, ObjectType } from './objects/class.js';
export * from './objects/creation.js';
export { freeze, thaw } from './objects/freezing.js';
export { hasMethod, requireMethod } from './objects/methods.js';
export {
  newClass,
  DelegateType,
  ParrotClassType,
  ParrotObjectType,
} from './objects/parrot-class.js';
export { PMCProxyType } from './objects/proxy.js';
export { findType, isValidType, nameOfType, typeNumberOf } from './objects/registry.js';
export { RoleType } from './objects/role.js';
export { SuperType } from './objects/super.js';

export {
  Add,
  CModulus,
  Divide,
  FloorDivide,
  Modulus,
  Multiply,
  Power,
  Subtract,
  divideFloats,
} from './operators/arithmetic.js';
export * from './operators/bitwise.js';
export * from './operators/comparison.js';
export { infix, infixInt, infixNum, infixStr } from './operators/infix.js';
export * from './operators/plain-numbers.js';
export * from './operators/registration.js';
export * from './operators/textual.js';
export * from './operators/unboxed.js';

export { builtinTypes } from './pmc/builtin-types.js';
export { dataTypeSize } from './pmc/data-types.js';
export { NULL, NullType } from './pmc/null.js';
export type { KeyOperand, Pmc } from './pmc/pmc.js';
export * from './pmc/properties.js';
export { RefType } from './pmc/reference.js';

export { CodeStringType } from './scalars/code-string.js';
export { ComplexType } from './scalars/complex.js';
export { applyFloatMethod } from './scalars/number-methods.js';
export { RandomType } from './scalars/random.js';
export { boxInteger, boxNumber, boxString } from './scalars/scalar.js';
export {
  isIntegerString,
  lowerPmc,
  reversePmc,
  reverseString,
  translateString,
} from './scalars/string-methods.js';
export {
  BigIntType,
  BooleanType,
  FloatType,
  IntegerType,
  StringType,
  UndefType,
} from './scalars/types.js';

export * from './strings/bitwise.js';
export * from './strings/character-classes.js';
export * from './strings/charsets.js';
export * from './strings/compare.js';
export * from './strings/conversions.js';
export * from './strings/letter-case.js';
export * from './strings/operations.js';
export { sprintf } from './strings/sprintf.js';
export { NULL_STRING, type Str, stringLiteral } from './strings/str.js';

export { newClosure } from './subs/closure.js';
export * from './subs/coroutine.js';
export * from './subs/install.js';
export { findLexical, LexInfoType, LexPadType, storeLexical } from './subs/lexicals.js';
export { MultiSubType } from './subs/multi-sub.js';
export { ClosureType, defineSub, type Sub, SubType } from './subs/sub.js';
