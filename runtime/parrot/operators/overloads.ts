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

/** The operator that a sub takes over, by its `:vtable` flag or by a name such as `__add`. */
export function operatorOf(name: string, vtable: string | undefined): string | undefined {
  const entry = vtable ?? (name.startsWith('__') ? name.slice(2) : undefined);
  return OPERATOR_NAMES.find((operator) => operator === entry);
}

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

export function hasOverloads(): boolean {
  return overloads().size > 0;
}
