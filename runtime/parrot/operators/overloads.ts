// The subs with which a program takes over operators: `__add :multi(A, B)` and the like.
import { perInstance } from '../../host/host.js';
import { type ArgumentType, closestCandidate, type Signature } from '../objects/multi-dispatch.js';
import type { Pmc } from '../pmc/pmc.js';

interface Overload {
  signature: Signature;
  /** Undefined for the built-in rule. */
  sub?: Pmc;
}

const overloads = perInstance(() => new Map<string, Overload[]>());

const withInPlace = (name: string): string[] => [name, `i_${name}`];

/** The number of each, in mmd.pasm, is its place. */
export const OPERATOR_NAMES = [
  ...['add', 'subtract', 'multiply', 'divide', 'floor_divide'].flatMap(withInPlace),
  ...['modulus', 'cmodulus', 'pow'].flatMap(withInPlace),
  ...['or', 'and', 'xor', 'ors', 'ands', 'xors', 'shl', 'shr', 'lsr']
    .map((name) => `bitwise_${name}`)
    .flatMap(withInPlace),
  ...['is_equal', 'is_equal_num', 'is_equal_string', 'cmp', 'cmp_num', 'cmp_string'],
  ...['logical_or', 'logical_and', 'logical_xor'],
  ...['concatenate', 'repeat'].flatMap(withInPlace),
];

const PLAIN_TYPES = ['Integer', 'Float', 'String'];

/**
 * Whether no program has overloaded an operator for one of those, so that operators on them need
 * not ask. Instances may share this: once false, it only sends them all the longer way.
 */
export const fastPaths = { areValid: true };

/** @param name such as `add` or `i_add` */
export function overloadOperator(name: string, signature: Signature, sub: Pmc): void {
  overloads().set(name, [{ signature, sub }, ...(overloads().get(name) ?? [])]);
  if (PLAIN_TYPES.includes(String(signature[0]))) fastPaths.areValid = false;
}

/**
 * The program's sub for an operator, unless the built-in rule fits the operands more closely.
 * @param builtin the name of the type whose rule would apply
 */
export function findOverload(
  name: string,
  operands: readonly ArgumentType[],
  builtin: string | undefined,
): Pmc | undefined {
  const candidates = overloads().get(name);
  if (!candidates) return undefined;
  const rivals = builtin ? [...candidates, { signature: [builtin, '_'] }] : candidates;
  return closestCandidate<Overload>(rivals, ({ signature }) => signature, operands)?.sub;
}

/**
 * Takes note of a sub that is being stored in a namespace, if it is named for an operator.
 * @param owner the path of that namespace, which stands for the left operand of a plain sub
 */
export function noteOperatorSub(
  name: string,
  sub: Pmc,
  signature: Signature | undefined,
  owner: readonly string[],
): void {
  const operator = name.slice(2);
  if (!name.startsWith('__') || !OPERATOR_NAMES.includes(operator)) return;
  overloadOperator(operator, signature ?? [owner.length > 0 ? owner : '_', '_'], sub);
}

export function hasOverloads(): boolean {
  return overloads().size > 0;
}
