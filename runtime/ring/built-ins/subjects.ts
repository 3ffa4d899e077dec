import type { Callable } from '../object.js';
import { BAD_COUNT, complain } from './arguments.js';
import { BINARY_FUNCTIONS } from './binary.js';
import { CHARACTER_FUNCTIONS } from './characters.js';
import { CONVERSION_FUNCTIONS } from './conversions.js';
import { CORE_FUNCTIONS } from './core.js';
import { DATE_FUNCTIONS } from './dates.js';
import { FILE_FUNCTIONS } from './files.js';
import { INPUT_FUNCTIONS } from './input.js';
import { LIST_FUNCTIONS } from './lists.js';
import { MACHINE_FUNCTIONS, UNSUPPORTED_FUNCTIONS } from './machine.js';
import { MATH_FUNCTIONS } from './maths.js';
import { OBJECT_FUNCTIONS } from './objects.js';
import { POINTER_FUNCTIONS } from './pointers.js';
import { RANDOM_FUNCTIONS } from './random.js';
import { REFLECTION_FUNCTIONS } from './reflection.js';
import { SEARCH_FUNCTIONS } from './searching.js';
import { STREAM_FUNCTIONS } from './streams.js';
import { STRING_FUNCTIONS } from './strings.js';
import { SYSTEM_FUNCTIONS } from './system.js';
import { acceptsCount, type BuiltIn, type BuiltInTable, parametersOf } from './table.js';
import { TYPE_FUNCTIONS } from './types.js';

/** Every table, by its heading on the reference page. */
export const SUBJECTS: Record<string, BuiltInTable> = {
  'The language': CORE_FUNCTIONS,
  Strings: STRING_FUNCTIONS,
  'Classes of characters': CHARACTER_FUNCTIONS,
  Conversions: CONVERSION_FUNCTIONS,
  Types: TYPE_FUNCTIONS,
  Lists: LIST_FUNCTIONS,
  'Searching and sorting': SEARCH_FUNCTIONS,
  Maths: MATH_FUNCTIONS,
  'Random numbers': RANDOM_FUNCTIONS,
  'Bytes and words': BINARY_FUNCTIONS,
  'Dates and time': DATE_FUNCTIONS,
  Input: INPUT_FUNCTIONS,
  'Files and folders': FILE_FUNCTIONS,
  'Open files': STREAM_FUNCTIONS,
  'The system': SYSTEM_FUNCTIONS,
  Objects: OBJECT_FUNCTIONS,
  Reflection: REFLECTION_FUNCTIONS,
  Pointers: POINTER_FUNCTIONS,
  'The machine': MACHINE_FUNCTIONS,
  'Not supported': UNSUPPORTED_FUNCTIONS,
};

function checked(name: string, builtIn: BuiltIn): Callable {
  const { run, needs = [], miscount = BAD_COUNT } = builtIn;
  return (...args) => {
    if (needs.some((need) => need !== 'name')) complain(name, `${name}() cannot be called by name`);
    if (!acceptsCount(parametersOf(builtIn), args.length)) complain(name, miscount);
    return run(...needs.map(() => name), ...args);
  };
}

/** For a program that may call any built-in function by name. */
export function allBuiltIns(): Record<string, Callable> {
  const entries = Object.values(SUBJECTS).flatMap((table) => Object.entries(table));
  return Object.fromEntries(entries.map(([name, builtIn]) => [name, checked(name, builtIn)]));
}
