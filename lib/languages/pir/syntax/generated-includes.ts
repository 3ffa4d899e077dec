// The files of constants that Parrot's build makes from its C headers, and its sources lack.
import { ERROR_TYPES, SEVERITIES } from '../../../../runtime/parrot/error-types.js';
import { builtinTypes } from '../../../../runtime/parrot/index.js';
import { OPERATOR_NAMES } from '../../../../runtime/parrot/operators/overloads.js';
import { DATA_TYPE_NAMES, FIRST_DATA_TYPE } from '../../../../runtime/parrot/pmc/data-types.js';
import { VTABLE_ENTRIES } from '../vtable-entries.js';

type Constants = [name: string, value: number | string][];

/**
 * Constants as a C enumeration has them: each is the one before it plus 1, or else has a value of
 * its own, as in `A B=8 C`. A `*` in the pattern stands for the name.
 */
function enumeration(pattern: string, members: string | readonly string[], first = 0): Constants {
  let next = first;
  return (typeof members === 'string' ? members.trim().split(/\s+/) : members).map((member) => {
    const [name, value = next] = member.split('=');
    next = Number(value) + 1;
    return [pattern.replace('*', name), Number(value)];
  });
}

/** Each is a bit, from the lowest up. */
function flags(pattern: string, members: string): Constants {
  return enumeration(pattern, members).map(([name, bit]) => [name, 2 ** Number(bit)]);
}

const upper = (name: string): string => name.toUpperCase();

/** What mmd.pasm calls the operators, where that is not their name. */
const OPERATOR_ABBREVIATIONS = Object.entries({
  MOD: /^modulus/,
  CMOD: /^cmodulus/,
  S$1: /^bitwise_(or|and|xor)s/,
  B$1: /^bitwise_(or|and|xor)/,
  BS$1: /^bitwise_sh(.)/,
  LSR: /^bitwise_lsr/,
  $1EQ: /^is_equal(?:_(num|str)\w*)?/,
  $1CMP: /^cmp_(num|str)\w*/,
  L$1: /^logical_(\w+)/,
  CONCAT: /^concatenate/,
});

function abbreviate(operator: string): string {
  if (operator.startsWith('i_')) return `I_${abbreviate(operator.slice(2))}`;
  const rule = OPERATOR_ABBREVIATIONS.find(([, pattern]) => pattern.test(operator));
  return upper(rule ? operator.replace(rule[1], rule[0]) : operator);
}

function slotNames(): Constants {
  return VTABLE_ENTRIES.map((slot) => [`PARROT_VTABLE_${upper(slot)}_METHNAME`, `"__${slot}"`]);
}

const FILES: Record<string, () => Constants> = {
  call_bits: () =>
    enumeration(
      'PARROT_ARG_*',
      `INTVAL STRING PMC FLOATVAL TYPE_MASK=0xf CONSTANT FLATTEN=0x20 SLURPY_ARRAY=0x20
      OPTIONAL=0x80 OPT_FLAG=0x100 NAME=0x200`,
    ),
  cclass: () => [
    ...enumeration('CCLASS_*', 'NONE ANY=0xffff'),
    ...flags(
      'CCLASS_*',
      `UPPERCASE LOWERCASE ALPHABETIC NUMERIC HEXADECIMAL WHITESPACE PRINTING GRAPHICAL BLANK
      CONTROL PUNCTUATION ALPHANUMERIC NEWLINE WORD`,
    ),
  ],
  cloneflags: () => [
    ...flags('PARROT_CLONE_*', 'CODE GLOBALS RUNOPS INTERP_FLAGS HLL CLASSES LIBRARIES CC'),
    ['PARROT_CLONE_DEFAULT', 0x7f],
  ],
  datatypes: () => [
    ...enumeration('DATATYPE_*', DATA_TYPE_NAMES.map(upper), FIRST_DATA_TYPE),
    ...enumeration('DATATYPE_*', 'UNDEF BIT=-80'),
    ['enum_first_type', FIRST_DATA_TYPE],
    ['enum_last_type', FIRST_DATA_TYPE + DATA_TYPE_NAMES.length],
  ],
  errors: () => [
    ...enumeration('PARROT_ERRORS_*_FLAG', 'NONE ALL=0xff'),
    ...flags('PARROT_ERRORS_*_FLAG', 'GLOBALS OVERFLOW PARAM_COUNT RESULT_COUNT'),
  ],
  except_severity: () => enumeration('EXCEPT_*', SEVERITIES.map(upper)),
  except_types: () => [
    ...enumeration('*', ERROR_TYPES),
    ['E_LAST_PYTHON_E', ERROR_TYPES.indexOf('E_MemoryError')],
  ],
  iglobals: () =>
    enumeration(
      'IGLOBALS_*',
      `CLASSNAME_HASH COMPREG_HASH ARGV_LIST NCI_FUNCS INTERPRETER DYN_LIBS CONFIG_HASH LIB_PATHS
      PBC_LIBS EXECUTABLE SIZE`,
    ),
  interpcores: () =>
    enumeration(
      'PARROT_*_CORE',
      `SLOW FUNCTION=0 FAST SWITCH CGOTO=4 CGP=6 JIT=0x10 SWITCH_JIT=0x12 CGP_JIT=0x16 EXEC=0x20`,
    ),
  interpdebug: () => [
    ...enumeration('PARROT_*', 'NO_DEBUG ALL_DEBUG_FLAGS=0xffff'),
    ...flags('PARROT_*_DEBUG_FLAG', 'MEM_STAT BACKTRACE JIT START THREAD EVAL REG CTX_DESTROY'),
  ],
  interpflags: () =>
    enumeration(
      'PARROT_*',
      `NO_FLAGS BOUNDS_FLAG=4 PROFILE_FLAG=8 GC_DEBUG_FLAG=0x10 EXTERN_CODE_FLAG=0x100
      DESTROY_FLAG=0x200 IS_THREAD=0x1000 THR_COPY_INTERP=0x2000 THR_THREAD_POOL=1
      THR_TYPE_1=0x1000 THR_TYPE_2=0x1000 THR_TYPE_3=0x1000`,
    ),
  interpinfo: () =>
    enumeration(
      'INTERPINFO_*',
      `TOTAL_MEM_ALLOC=1 DOD_RUNS COLLECT_RUNS ACTIVE_PMCS ACTIVE_BUFFERS TOTAL_PMCS TOTAL_BUFFERS
      HEADER_ALLOCS_SINCE_COLLECT MEM_ALLOCS_SINCE_COLLECT TOTAL_COPIED IMPATIENT_PMCS
      LAZY_DOD_RUNS EXTENDED_PMCS CURRENT_SUB CURRENT_CONT CURRENT_OBJECT CURRENT_LEXPAD
      EXECUTABLE_FULLNAME EXECUTABLE_BASENAME RUNTIME_PREFIX`,
    ),
  interptrace: () => [
    ...enumeration('PARROT_*', 'NO_TRACE ALL_TRACE_FLAGS=0xffff'),
    ...flags('PARROT_TRACE_*_FLAG', 'OPS FIND_METH SUB_CALL'),
  ],
  io_thr_msg: () => enumeration('IO_THR_MSG_*', 'NONE TERMINATE ADD_SELECT_RD'),
  iotypes: () => enumeration('PIO_TYPE_*', 'FILE PIPE SOCKET MAX'),
  iterator: () => enumeration('ITERATE_*', 'FROM_START FROM_START_KEYS GET_NEXT GET_PREV FROM_END'),
  longopt: () => flags('OPTION_*_FLAG', 'REQUIRED OPTIONAL'),
  mmd: () => enumeration('MMD_*', [...OPERATOR_NAMES.map(abbreviate), 'USER_FIRST']),
  pmcinfo: () => [['PMCINFO_FLAGS', 4]],
  pmctypes: () => [
    ...enumeration('*', 'default core_max=80'),
    ...builtinTypes().map(({ name, id }): Constants[number] => [name, id]),
  ],
  signal: () =>
    enumeration(
      'SIG*',
      `HUP=1 INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM STKFLT CHLD CONT
      STOP TSTP TTIN TTOU URG XCPU XFSZ VTALRM PROF WINCH IO PWR SYS RTMIN=34 RTMAX=64 IOT CLD POLL`,
    ),
  stat: () =>
    enumeration(
      'STAT_*',
      `PLATFORM_BLOCKS=-7 PLATFORM_BLOCKSIZE PLATFORM_DEVTYPE PLATFORM_NLINKS PLATFORM_MODE
      PLATFORM_INODE PLATFORM_DEV EXISTS FILESIZE ISDIR ISDEV CREATETIME ACCESSTIME MODIFYTIME
      CHANGETIME BACKUPTIME UID GID`,
    ),
  stdio: () => enumeration('PIO_*_FILENO', 'STDIN STDOUT STDERR'),
  stringinfo: () => enumeration('STRINGINFO_*', 'HEADER=1 STRSTART BUFLEN FLAGS BUFUSED STRLEN'),
  sysinfo: () =>
    enumeration(
      'SYSINFO_*',
      `PARROT_INTSIZE=1 PARROT_FLOATSIZE PARROT_POINTERSIZE PARROT_OS PARROT_OS_VERSION
      PARROT_OS_VERSION_NUMBER CPU_ARCH CPU_TYPE`,
    ),
  timer: () => enumeration('PARROT_TIMER_*', 'SEC USEC NSEC REPEAT RUNNING HANDLER MAX'),
  tm: () => enumeration('TM_*', 'SEC MIN HOUR MDAY MON YEAR WDAY YDAY ISDST'),
  vtable_methods: slotNames,
  warnings: () => [
    ...enumeration('PARROT_WARNINGS_*_FLAG', 'NONE ALL=0xff'),
    ...flags('PARROT_WARNINGS_*_FLAG', 'UNDEF IO PLATFORM DYNEXT'),
  ],
};

/** The source text of each constant in such a file, by name. Undefined for any other file. */
export function generatedConstants(path: string): Map<string, string> | undefined {
  const name = /^(?:(?:runtime\/parrot\/)?include\/)?(\w+)\.pasm$/.exec(path)?.[1];
  if (name === undefined || !Object.hasOwn(FILES, name)) return undefined;
  return new Map(FILES[name]().map(([constant, value]) => [constant, String(value)]));
}
