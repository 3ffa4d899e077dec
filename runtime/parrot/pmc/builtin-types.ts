import { AddrRegistryType } from '../aggregates/address-registry.js';
import { FixedBooleanArrayType, ResizableBooleanArrayType } from '../aggregates/boolean-array.js';
import { CaptureType } from '../aggregates/capture.js';
import { EnumerateType } from '../aggregates/enumerate.js';
import { FixedFloatArrayType, ResizableFloatArrayType } from '../aggregates/float-array.js';
import { HashType } from '../aggregates/hash.js';
import {
  FixedIntegerArrayType,
  IntListType,
  ResizableIntegerArrayType,
} from '../aggregates/integer-array.js';
import { IteratorType } from '../aggregates/iterator.js';
import { KeyType } from '../aggregates/key.js';
import { SArrayType } from '../aggregates/mixed-array.js';
import { OrderedHashType } from '../aggregates/ordered-hash.js';
import { PairType } from '../aggregates/pair.js';
import { FixedPMCArrayType, ResizablePMCArrayType } from '../aggregates/pmc-array.js';
import { MultiArrayType, PlainArrayType } from '../aggregates/sized-array.js';
import { SliceType } from '../aggregates/slice.js';
import { FixedStringArrayType, ResizableStringArrayType } from '../aggregates/string-array.js';
import { NCIType } from '../calls/native.js';
import {
  ContinuationType,
  Exception_HandlerType,
  RetContinuationType,
} from '../control/continuation.js';
import { ExceptionType } from '../control/exception.js';
import { ParrotInterpreterType } from '../control/interpreter.js';
import { EnvType } from '../io/environment.js';
import { FileType, OSType } from '../io/files.js';
import { ParrotIOType } from '../io/streams.js';
import { CompilerType, EvalType } from '../loading/compilers.js';
import { ExporterType } from '../namespaces/exporter.js';
import { NameSpaceType } from '../namespaces/namespace.js';
import { ClassType, ObjectType } from '../objects/class.js';
import { DelegateType, ParrotClassType, ParrotObjectType } from '../objects/parrot-class.js';
import { PMCProxyType } from '../objects/proxy.js';
import { RoleType } from '../objects/role.js';
import { SuperType } from '../objects/super.js';
import { CodeStringType } from '../scalars/code-string.js';
import { ComplexType } from '../scalars/complex.js';
import { RandomType } from '../scalars/random.js';
import {
  BigIntType,
  BooleanType,
  FloatType,
  IntegerType,
  StringType,
  UndefType,
} from '../scalars/types.js';
import { CoroutineType } from '../subs/coroutine.js';
import { LexInfoType, LexPadType } from '../subs/lexicals.js';
import { MultiSubType } from '../subs/multi-sub.js';
import { ClosureType, SubType } from '../subs/sub.js';
import { NullType } from './null.js';
import { RefType } from './reference.js';
import type { PmcType } from './type.js';
import { UNSUPPORTED_TYPES } from './unsupported-types.js';

/**
 * In the order of their numbers. The runtime exports each that works, for the compiler to name.
 * This is a function so that no module needs them before they exist.
 */
export function builtinTypes(): PmcType[] {
  return [
    AddrRegistryType,
    BigIntType,
    BooleanType,
    CaptureType,
    ClassType,
    CodeStringType,
    ComplexType,
    DelegateType,
    EnumerateType,
    EnvType,
    FileType,
    FixedBooleanArrayType,
    FixedFloatArrayType,
    FixedIntegerArrayType,
    FixedPMCArrayType,
    FixedStringArrayType,
    FloatType,
    HashType,
    IntListType,
    IntegerType,
    IteratorType,
    KeyType,
    MultiArrayType,
    NullType,
    OSType,
    ObjectType,
    OrderedHashType,
    PMCProxyType,
    PairType,
    ParrotClassType,
    ParrotIOType,
    ParrotObjectType,
    PlainArrayType,
    RandomType,
    RefType,
    ResizableBooleanArrayType,
    ResizableFloatArrayType,
    ResizableIntegerArrayType,
    ResizablePMCArrayType,
    ResizableStringArrayType,
    RoleType,
    SArrayType,
    SliceType,
    StringType,
    SuperType,
    UndefType,
    ClosureType,
    ContinuationType,
    CoroutineType,
    CompilerType,
    EvalType,
    ExceptionType,
    Exception_HandlerType,
    ExporterType,
    LexInfoType,
    LexPadType,
    MultiSubType,
    NameSpaceType,
    NCIType,
    ParrotInterpreterType,
    RetContinuationType,
    SubType,
    ...UNSUPPORTED_TYPES,
  ].sort((a, b) => a.id - b.id);
}
