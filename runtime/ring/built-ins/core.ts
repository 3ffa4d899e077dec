// The built-in functions that are close to being part of the language.
import { give, see, seeLine } from '../console.js';
import { toText } from '../conversions.js';
import { messageOf } from '../errors.js';
import { fillTemplate, runCode, type Scope } from '../eval.js';
import { lengthOf } from '../items.js';
import type { List } from '../list.js';
import { NO_OBJECT, RingObject } from '../object.js';
import { callOperator } from '../overloading.js';
import { referenceCount, share } from '../references.js';
import { runningScopes } from '../scopes.js';
import { unescape } from '../templates.js';
import { Pointer, type Value } from '../value.js';
import { optionalFunctions } from '../variables.js';
import {
  BAD_RANGE,
  BAD_TYPE,
  complain,
  EXPECTS_ONE,
  numberArgument,
  stringArgument,
} from './arguments.js';
import type { BuiltIn, BuiltInTable } from './table.js';

/** On Ring's own machine a pointer is a list of three items. */
const POINTER_LENGTH = 3;

function otherLength(value: Value): number {
  if (value instanceof RingObject) return numberArgument('len', callOperator(value, 'len'));
  return value instanceof Pointer ? POINTER_LENGTH : complain('len', BAD_TYPE);
}

export function len(value: Value): number {
  return lengthOf(value) ?? otherLength(value);
}

/** `len`, in a program where an `operator` method may answer with any value. */
export function overloadedLen(value: Value): Value {
  return value instanceof RingObject ? callOperator(value, 'len') : len(value);
}

export function evaluate(...args: [...Scope, code: Value]): Value {
  const [locals, globals, self, owner, code] = args;
  return runCode(stringArgument('eval', code), [locals, globals, self, owner]);
}

export function countScopes(): number {
  return runningScopes().length;
}

export function evaluateInScope(...args: [...Scope, depth: Value, code: Value]): string {
  const [, globals, , , depth, code] = args;
  const name = 'ringvm_evalinscope';
  const locals = runningScopes()[numberArgument(name, depth) - 1] ?? complain(name, BAD_RANGE);
  runCode(stringArgument(name, code), [locals, globals, NO_OBJECT, NO_OBJECT]);
  return '';
}

export function raise(message: Value): string {
  complain('raise', stringArgument('raise', message));
}

export function assert(condition: Value): string {
  return numberArgument('assert', condition) === 1 ? '' : complain('assert', messageOf('R48'));
}

export function ref(value: Value): List | RingObject | Pointer {
  if (typeof value !== 'object') complain('ref', BAD_TYPE);
  share(value);
  return value;
}

export function refcount(value: Value): number {
  return referenceCount(value);
}

export function print(text: Value): string {
  see(typeof text === 'string' ? unescape(text) : text);
  return '';
}

export function puts(text: Value): string {
  if (typeof text === 'object') see(text);
  else seeLine(print2str(text));
  return '';
}

export function print2str(text: Value): string {
  return typeof text === 'object' ? complain('print2str', BAD_TYPE) : unescape(toText(text));
}

export function ringSee(value: Value): string {
  see(value);
  return '';
}

export function ringGive(): string {
  return give();
}

export function nothing(..._ignored: Value[]): number {
  return 0;
}

export function callgc(): string {
  return '';
}

export function optionalfunc(name: Value): string {
  const names = optionalFunctions();
  if (!names.items.includes(stringArgument('optionalfunc', name))) names.push(name);
  return '';
}

export function filename(file: Value): string {
  return file as string;
}

const REF: BuiltIn = {
  run: ref,
  takes: 'value: list|object',
  gives: 'list|object|pointer',
  about: 'Marks a list or an object as shared, so that storing it no longer copies it.',
};
const SEE: BuiltIn = {
  run: ringSee,
  takes: 'value: any',
  gives: 'string',
  about: 'Prints a value, as `see` does.',
};
const GIVE: BuiltIn = {
  run: ringGive,
  takes: '',
  gives: 'string',
  about: 'Reads a line, as `give` does.',
};
const COLLECT: BuiltIn = {
  run: callgc,
  takes: '',
  gives: 'string',
  about: 'Does nothing: JavaScript frees memory by itself.',
};
const ONE_TEXT = { takes: 'text: any', gives: 'string', miscount: EXPECTS_ONE } as const;

export { fillTemplate };

/** For text with `#{code}` that `print` gets only while the program runs. */
export const TEMPLATE_FILLER: BuiltIn = {
  run: fillTemplate,
  needs: ['locals', 'globals', 'self', 'owner'],
  takes: 'text: any',
  gives: 'any',
  about: 'Puts the value of each `#{code}` in its place.',
};

export const CORE_FUNCTIONS: BuiltInTable = {
  len: {
    run: len,
    takes: 'value: string|list|object',
    gives: 'number',
    about: 'The count of bytes in a string, or of items in a list.',
    isPure: true,
    miscount: EXPECTS_ONE,
  },
  eval: {
    run: evaluate,
    needs: ['locals', 'globals', 'self', 'owner'],
    takes: 'code: string',
    gives: 'any',
    about: 'Compiles code and runs it in the scope of the caller; gives what it returns.',
    givesAlias: true,
    miscount: EXPECTS_ONE,
  },
  ringvm_scopescount: {
    run: countScopes,
    takes: '',
    gives: 'number',
    about: 'The count of running calls, and 1 for the globals.',
  },
  ringvm_evalinscope: {
    run: evaluateInScope,
    needs: ['locals', 'globals', 'self', 'owner'],
    takes: 'scope: number, code: string',
    gives: 'string',
    about: 'As `eval`, in the scope of a caller; 1 is that of the globals.',
  },
  raise: {
    run: raise,
    takes: 'message: string',
    gives: 'string',
    about: 'Raises an error.',
    miscount: EXPECTS_ONE,
  },
  assert: {
    run: assert,
    takes: 'condition: number',
    gives: 'string',
    about: 'Raises R48 unless the condition is 1.',
    miscount: EXPECTS_ONE,
  },
  ref: REF,
  reference: REF,
  refcount: {
    run: refcount,
    takes: 'value: any',
    gives: 'number',
    about: 'Gives 2 for a value that `ref` has shared, and otherwise 1.',
  },
  print: {
    run: print,
    ...ONE_TEXT,
    about: 'Prints text, in which `\\n`, `\\t`, `\\r` and `#{code}` are replaced.',
  },
  puts: { run: puts, ...ONE_TEXT, about: 'As `print`, with a line break after the text.' },
  print2str: { run: print2str, ...ONE_TEXT, about: 'The text that `print` would print.' },
  ring_see: SEE,
  ringvm_see: SEE,
  ring_give: GIVE,
  ringvm_give: GIVE,
  nothing: {
    run: nothing,
    takes: '...values: any',
    gives: 'number',
    about: 'Gives 0.',
    isPure: true,
  },
  callgc: COLLECT,
  callgarbagecollector: COLLECT,
  optionalfunc: {
    run: optionalfunc,
    takes: 'name: string',
    gives: 'string',
    about: 'Makes a call of this function do nothing while it is not defined.',
  },
  filename: {
    run: filename,
    needs: ['file'],
    takes: '',
    gives: 'string',
    about:
      "The name of the source file that holds this call. In a function, or as another call's argument, Ring may give another file.",
  },
  prevfilename: {
    run: filename,
    needs: ['mainFile'],
    takes: '',
    gives: 'string',
    about: 'The name of the main source file. Ring may give a loaded one.',
  },
};
