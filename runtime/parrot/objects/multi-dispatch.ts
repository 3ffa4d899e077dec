// Which of several subs fits the types of some arguments best.
import { lineageOf, type PmcType } from '../pmc/type.js';

export type ArgumentType = PmcType | 'int' | 'num' | 'string';

/** Type names as `:multi` has them. A class with a key for its name is an array. */
export type Signature = readonly (string | readonly string[])[];

/** What is added for arguments beyond a signature. */
const SURPLUS = 1000;

/** What a signature may call each kind of register. Any argument fits a `pmc`. */
const KINDS = new Map([
  ...['int', 'INTVAL'].map((name) => [name, 'int'] as const),
  ...['num', 'float', 'FLOATVAL'].map((name) => [name, 'num'] as const),
  ...['string', 'STRING'].map((name) => [name, 'string'] as const),
  ...['_', 'pmc', 'PMC'].map((name) => [name, 'pmc'] as const),
]);

function stepsTo(wanted: string, argument: ArgumentType): number {
  const isAny = KINDS.get(wanted) === 'pmc';
  if (typeof argument === 'string') {
    if (KINDS.get(wanted) === argument) return 0;
    return isAny ? 1 : Infinity;
  }
  const lineage = lineageOf(argument);
  if (isAny) return lineage.length + 1;
  const place = lineage.findIndex(({ name }) => name === wanted);
  if (place < 0) return Infinity;
  return place === 0 ? 0 : place + 1;
}

function distance(signature: Signature, argumentTypes: readonly ArgumentType[]): number {
  if (argumentTypes.length < signature.length) return Infinity;
  let sum = argumentTypes.length > signature.length ? SURPLUS : 0;
  signature.forEach((wanted, index) => {
    sum += stepsTo(typeof wanted === 'string' ? wanted : wanted.join(';'), argumentTypes[index]);
  });
  return sum;
}

/** The first of those that fit best. One with no signature fits anything exactly. */
export function closestCandidate<Candidate>(
  candidates: readonly Candidate[],
  signatureOf: (candidate: Candidate) => Signature | undefined,
  argumentTypes: readonly ArgumentType[],
): Candidate | undefined {
  let closest: Candidate | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const signature = signatureOf(candidate);
    const steps = signature ? distance(signature, argumentTypes) : 0;
    if (steps < least) [closest, least] = [candidate, steps];
  }
  return closest;
}
