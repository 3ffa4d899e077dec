// `eval`, by the compiler that the program carries.
import { collect } from '../host/arrays.js';
import { isLink, listDirectory, openFile, realPath } from '../host/file-system.js';
import { host, perInstance } from '../host/host.js';
import { replaceText } from '../host/long-text.js';
import { toBytes } from '../host/text.js';
import { toCString } from '../libc/casts.js';
import { classOf } from './classes.js';
import { toText } from './conversions.js';
import { definitions } from './definitions.js';
import { fail, messageOf, RingError } from './errors.js';
import { NO_OBJECT, type RingObject } from './object.js';
import { runningScopes } from './scopes.js';
import { splitTemplate } from './templates.js';
import type { Value } from './value.js';

/** What the code of an `eval` sees: its caller's variables, `self` and `this`. */
export type Scope = [locals: RingObject, globals: RingObject, self: RingObject, owner: RingObject];

/** The kind of routine in which an `eval` stands, as far as its code depends on that. */
export type Setting = 'plain' | 'method' | 'region';

export interface EvalRequest {
  code: string;
  setting: Setting;
  isInBraces: boolean;
  tracksScopes: boolean;
  hasPrivateOperator: boolean;
  isFunction(name: string): boolean;
  isClass(name: string): boolean;
  /** The paths of the rest are byte strings. */
  hasLoaded(path: string): boolean;
  readFile(path: string, mostBytes: number): Uint8Array | undefined;
  listDirectory(path: string): string[] | undefined;
  isLink(path: string): boolean;
  realPath(path: string): string | undefined;
}

export type CompiledCode = (...scope: Scope) => Value;

export interface EvalResult {
  link?(runtime: object): CompiledCode;
  /** The code defines functions or classes, so running it again is an error. */
  defines?: boolean;
  /** The code loads files, which may be others the next time. */
  loads?: boolean;
  /** What Ring prints for code that does not compile. */
  complaint?: string;
}

/** The exports of lib/languages/ring/embedded.ts. */
interface Compiler {
  compileEval(request: EvalRequest): EvalResult;
}

const MOST_CACHED = 1000;
const DEEPEST_NESTING = 255;

const evaluator = perInstance(() => ({
  load: (): unknown => undefined,
  compiler: undefined as Compiler | undefined,
  runtime: {},
  depth: 0,
  cache: new Map<string, CompiledCode>(),
  loadedFiles: new Set<string>(),
}));

export function linkCompiler(load: () => unknown, runtime: object): void {
  Object.assign(evaluator(), { load, runtime });
}

/** A file that was compiled into the program need not be on the disk any more. */
function identityOf(path: string): string {
  return realPath(path) ?? path;
}

/** Names the files that the program is made of. Those that an `eval` loads, Ring forgets. */
export function markLoaded(paths: string[]): void {
  evaluator().loadedFiles = new Set(paths.map(identityOf));
}

function readFile(path: string, mostBytes: number): Uint8Array | undefined {
  const file = openFile(path, { read: true });
  const content = file?.readText(mostBytes);
  file?.close();
  return content === undefined ? undefined : toBytes(content);
}

function settingOf(locals: RingObject, owner: RingObject): Setting {
  if (owner === NO_OBJECT) return 'plain';
  return locals === owner ? 'region' : 'method';
}

function compile(code: string, [locals, , self, owner]: Scope): CompiledCode {
  const state = evaluator();
  const setting = settingOf(locals, owner);
  const isInBraces = self !== owner;
  const key = `${setting} ${isInBraces} ${code}`;
  const cached = state.cache.get(key);
  if (cached) return cached;

  const { functions, classes, hasPrivateOperator } = definitions();
  state.compiler ??= state.load() as Compiler;
  const {
    link,
    defines,
    loads,
    complaint = '',
  } = state.compiler.compileEval({
    code,
    setting,
    isInBraces,
    tracksScopes: runningScopes().length > 0,
    hasPrivateOperator,
    isFunction: (name) => functions.has(name),
    isClass: (name) => classes.has(name),
    hasLoaded: (path) => state.loadedFiles.has(identityOf(path)),
    readFile,
    listDirectory,
    isLink,
    realPath,
  });
  if (!link) {
    host.stdout.writeText(complaint);
    throw new RingError(messageOf('R42'), 'eval');
  }
  const compiled = link(state.runtime);
  if (defines || state.cache.size >= MOST_CACHED) state.cache.clear();
  if (!defines && !loads) state.cache.set(key, compiled);
  return compiled;
}

export function runCode(code: string, scope: Scope): Value {
  const state = evaluator();
  const compiled = compile(toCString(code), scope);
  const known = definitions();
  const { evalPackage } = known;
  const [, , , owner] = scope;
  try {
    if (owner !== NO_OBJECT) known.evalPackage = classOf(owner).package ?? '';
    if (++state.depth > DEEPEST_NESTING) fail('R44');
    return compiled(...scope);
  } finally {
    state.depth--;
    known.evalPackage = evalPackage;
  }
}

/** Puts the value of each `#{code}` in its place, and leaves the escapes to `print`. */
export function fillTemplate(...args: [...Scope, template: Value]): Value {
  const [locals, globals, self, owner, template] = args;
  if (typeof template !== 'string') return template;
  const valueOf = (code: string): string => {
    const value = runCode(`return (${code})`, [locals, globals, self, owner]);
    return replaceText(toText(value), '\\', '\\\\');
  };
  return collect(splitTemplate(template))
    .map((part, index) => (index % 2 === 0 ? part : valueOf(part)))
    .join('');
}
