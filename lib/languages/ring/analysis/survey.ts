// What one look at the whole program tells: which of Ring's dynamic features it uses at all.
import { lowerCase } from '../../../../runtime/ring/letter-case.js';
import { Multimap } from '../../../structures/multimap.js';
import type { Call, Expression } from '../ast.js';
import { type BuiltInFunction, findBuiltIn } from '../built-ins.js';
import type { Program, Routine } from '../ir.js';
import { type Node, nodesOf, targetOf } from '../walk.js';

export interface Survey {
  /** It reaches `eval`, or is the code of one, so there may be code that we cannot see. */
  isOpen: boolean;
  /** It has `call`. */
  callsByName: boolean;
  /** It has `call { f() }`, which runs a function as a method. */
  callsAsMethod: boolean;
  /** It has `f() = x`. */
  assignsToCalls: boolean;
  /** A method may find itself in an object of any class, by `mergemethods` or `swap(a, b)`. */
  mixesClasses: boolean;
  /** It reaches into the scopes of callers, so each call has to be on record. */
  tracksScopes: boolean;
  /** The built-in functions that it may call. */
  builtIns: Set<string>;
  /** Its string literals, in lower case. */
  literals: Set<string>;
  /** The functions that its strings seem to define, for `eval`. */
  definedLater: Set<string>;
  /** The names that it may assign to, or to whose letters. */
  assigned: Set<string>;
  /** The packages that each routine imports. */
  imports: Multimap<Routine, string>;
}

const REACHES_CALLERS = /ringvm_(?:scopescount|evalinscope)/;

function noteCall({ name, args }: Call, routine: Routine, found: Survey): void {
  const builtIn = findBuiltIn(name);
  if (!builtIn) return;
  found.builtIns.add(name);
  found.mixesClasses ||= name === 'swap' && args.length === 2;
  const { needs = [] } = builtIn;
  if (needs.includes('locals')) routine.locals.isReflected = true;
  if (needs.includes('globals')) routine.globals.isReflected = true;
  if (needs.includes('owner')) found.isOpen = routine.locals.isExtensible = true;
}

function noteAssignment(target: Expression, found: Survey): void {
  let root = target;
  while (root.kind === 'index') root = root.base;
  if (root.kind === 'name') found.assigned.add(root.name);
}

/** The functions and methods that a string in lower case seems to define, as code for `eval`. */
export function* functionsDefinedIn(text: string): Generator<string> {
  for (const [, name] of text.matchAll(/\b(?:func|def|function)\s+(\w+)/g)) yield name;
}

/** The built-in functions that `call` can reach where there is no `eval`. */
export function builtInsCalledByName({ callsByName, literals }: Survey): BuiltInFunction[] {
  if (!callsByName) return [];
  return [...literals].flatMap((name) => findBuiltIn(name) ?? []).filter(({ needs }) => !needs);
}

export function survey({ top, routines, functions, tracksScopes = false }: Program): Survey {
  const found: Survey = {
    isOpen: top.kind === 'eval',
    callsByName: false,
    callsAsMethod: false,
    assignsToCalls: false,
    mixesClasses: false,
    tracksScopes,
    builtIns: new Set(),
    literals: new Set(),
    definedLater: new Set(),
    assigned: new Set(),
    imports: new Multimap(),
  };
  const visit = (node: Node, routine: Routine): void => {
    const target = targetOf(node);
    if (target) noteAssignment(target, found);
    if (node.kind === 'forIn') noteAssignment(node.subject, found);
    found.assignsToCalls ||= target?.kind === 'call' || target?.kind === 'methodCall';
    if (node.kind === 'string') found.literals.add(lowerCase(node.value));
    if (node.kind === 'call' && (routine.isLibrary || !functions.has(node.name))) {
      noteCall(node, routine, found);
    }
    if (node.kind === 'import') found.imports.add(routine, node.name);
    if (node.kind === 'dynamicCall') {
      found.callsByName = true;
      found.callsAsMethod ||= node.isMethod;
    }
  };
  for (const routine of routines) for (const node of nodesOf(routine)) visit(node, routine);
  for (const { name } of builtInsCalledByName(found)) {
    found.builtIns.add(name);
    found.mixesClasses ||= name === 'swap';
  }
  found.mixesClasses ||= found.isOpen || found.builtIns.has('mergemethods');
  const mentions = [...found.builtIns, ...(found.isOpen ? found.literals : [])];
  found.tracksScopes ||= mentions.some((text) => REACHES_CALLERS.test(text));
  for (const { locals } of found.tracksScopes ? routines : []) {
    locals.isReflected = locals.isExtensible = true;
  }
  for (const text of found.isOpen ? found.literals : []) {
    for (const name of functionsDefinedIn(text)) found.definedLater.add(name);
  }
  return found;
}

/** Whether a routine may be called by a name that the program computes. */
export function isCalledByName(
  routine: Routine,
  { isOpen, callsByName, builtIns, literals }: Survey,
): boolean {
  if (isOpen || routine.kind === 'anonymous') return true;
  return (callsByName || builtIns.has('addmethod')) && literals.has(routine.name);
}
