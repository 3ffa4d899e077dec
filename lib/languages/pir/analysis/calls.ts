// PIR's calls, and the flags of what they pass and receive.
import type { Position } from '../../../source/source-set.js';
import { flatMap } from '../../../structures/collections.js';
import type * as ast from '../ast.js';
import { typeOf } from '../instructions.js';
import type { Call, Callee, Instruction, Operand, Passed, Target } from '../ir.js';
import * as messages from '../messages.js';
import { withBuiltInFallback } from './built-ins.js';
import { nameIn, stringConstant } from './literals.js';
import type { Scope } from './scope.js';

interface Flags {
  has(kind: ast.PassingFlag['kind']): boolean;
  name?: ast.StringLiteral;
}

function readFlags(flags: ast.PassingFlag[], allowed: string[], scope: Scope): Flags {
  const stray = flags.find(({ kind }) => kind !== 'named' && !allowed.includes(kind));
  if (stray) scope.refuse(stray.pos, messages.misplacedFlag(stray.kind));
  const [name, another] = flatMap(flags, (flag) =>
    flag.kind === 'named' && flag.name ? [flag.name] : [],
  );
  if (another) scope.refuse(another.pos, messages.TWO_NAMES);
  return { has: (wanted) => flags.some(({ kind }) => kind === wanted), name };
}

function requirePmc(operand: Operand, pos: Position, message: string, scope: Scope): Operand {
  return typeOf(operand) === 'P' ? operand : scope.refuse(pos, message);
}

export function passed({ pos, value: node, flags }: ast.Argument, scope: Scope): Passed {
  const value = scope.operand(node);
  const { has, name } = readFlags(flags, ['flat'], scope);
  if (has('flat')) {
    requirePmc(value, pos, messages.FLAG_NEEDS_PMC, scope);
    return { value, flat: has('named') ? 'hash' : 'array' };
  }
  if (has('named') && !name) scope.refuse(pos, messages.NAME_MISSING);
  return { value, name: name && stringConstant(name, scope.report) };
}

export function target({ pos, target: variable, flags }: ast.Target, scope: Scope): Target {
  const register = scope.register(variable);
  const { has, name } = readFlags(flags, ['slurpy', 'optional', 'opt_flag', 'unique_reg'], scope);
  if (has('slurpy') && !name) {
    requirePmc(register, pos, messages.FLAG_NEEDS_PMC, scope);
    return { register, kind: has('named') ? 'slurpyNamed' : 'slurpy' };
  }
  if (has('opt_flag')) return { register, kind: 'flag' };
  const kind = has('optional') ? 'optional' : undefined;
  if (name) return { register, kind, name: nameIn(name, scope.report) };
  return { register, kind, name: has('named') ? variable.name : undefined };
}

function hidesSubs(meaning: Operand | undefined): boolean {
  return meaning !== undefined && (meaning.kind === 'register' || typeOf(meaning) === 'P');
}

/** A string is the name of a sub or a method. So is a name, unless a variable or a PMC has it. */
function calledName(node: ast.Value, scope: Scope): string | undefined {
  const isName =
    node.kind === 'string' || (node.kind === 'name' && !hidesSubs(scope.lookUp(node.name)));
  return isName ? nameIn(node, scope.report) : undefined;
}

export function methodCallee(invocant: Operand, method: Operand): Callee {
  return typeOf(method) === 'P'
    ? { kind: 'value', value: method }
    : { kind: 'method', invocant, name: method };
}

function calleeOf({ callee, pos }: ast.Call, invocant: Operand | undefined, scope: Scope): Callee {
  const name = calledName(callee, scope);
  if (name !== undefined && !invocant) {
    const sub = scope.file.boundSub(scope.settings.namespace, name);
    return sub ? { kind: 'value', value: { kind: 'sub', sub } } : { kind: 'name', name };
  }
  const value: Operand =
    name === undefined ? scope.operand(callee) : { kind: 'string', text: name };
  if (typeOf(value) !== 'S' || !invocant) requirePmc(value, pos, messages.CALLEE_NEEDS_PMC, scope);
  return invocant ? methodCallee(invocant, value) : { kind: 'value', value };
}

export function translateCall(node: ast.Call, scope: Scope): Instruction[] {
  const { pos, isTail } = node;
  const pmc = (value?: ast.Value | null): Operand | undefined =>
    value
      ? requirePmc(scope.operand(value), value.pos, messages.CALLEE_NEEDS_PMC, scope)
      : undefined;
  const invocant = pmc(node.invocant);
  const args = node.args.map((each) => passed(each, scope));
  const results = node.results.map((each) => target(each, scope));
  const call: Call = {
    kind: 'call',
    pos,
    callee: calleeOf(node, invocant, scope),
    args: invocant ? [{ value: invocant }, ...args] : args,
    results,
    isTail,
    continuation: pmc(node.continuation),
  };
  const label = node.label ? [scope.label(node.label)] : [];
  if (!call.continuation) return [...withBuiltInFallback(call, scope), ...label];
  return [
    { ...call, results: [], receivedLater: results },
    ...label,
    { kind: 'receive', pos, targets: results },
  ];
}
