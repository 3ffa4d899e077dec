// Finds `(a * b + c) % m`, the step of most checksums and random generators. As one operation it
// needs neither a double nor a bigint for its product.
import { writesOf } from '../../instructions.js';
import type { IntegerOperation } from '../../opcodes/opcode.js';
import type { Op, Operand } from '../../ir.js';
import { webOf } from '../webs.js';
import { INT32, isWithin } from './intervals.js';
import { operationAt, type Site } from './webs.js';

/** One input of an opcode. */
export type Input = [site: Site, place: number];

export interface ModularStep {
  /** The product, and the sum if there is one, which the remainder takes over. */
  absorbed: Site[];
  /** `a`, `b`, `c` if there is one, and `m`. */
  inputs: Input[];
}

const LONGEST_STEP = 8;

function operandAt([{ instruction }, place]: Input): Operand {
  return (instruction as Op).inputs[place];
}

/** The operation, earlier in the block, that is done only to give this input. */
function sourceOf(input: Input, operation: IntegerOperation): Site | undefined {
  const [site, place] = input;
  const operand = operandAt(input);
  const web = webOf(operand, site);
  if (!web || web.crossesBlocks || web.isFixed || web.readers.length > 1) return undefined;
  if (operand === operandAt([site, 1 - place])) return undefined;
  return web.writers.find((writer) => operationAt(writer) === operation);
}

function stepEndingIn(rest: Site): ModularStep | undefined {
  const factorsOf = (product: Site): Input[] => [0, 1].map((place) => [product, place]);
  const modulus: Input = [rest, 1];
  const product = sourceOf([rest, 0], 'multiply');
  if (product) return { absorbed: [product], inputs: [...factorsOf(product), modulus] };
  const sum = sourceOf([rest, 0], 'add');
  if (!sum) return undefined;
  for (const place of [0, 1]) {
    const term = sourceOf([sum, place], 'multiply');
    if (!term) continue;
    return { absorbed: [term, sum], inputs: [...factorsOf(term), [sum, 1 - place], modulus] };
  }
  return undefined;
}

/** @param before the sites just before the remainder, where the inputs will now be read */
function keepsInputs({ absorbed, inputs }: ModularStep, before: Site[]): boolean {
  const laterWrites = (site: Site): Operand[] =>
    before
      .slice(before.indexOf(site))
      .flatMap((later) => (absorbed.includes(later) ? [] : writesOf(later.instruction)));
  const isKept = (input: Input): boolean => !laterWrites(input[0]).includes(operandAt(input));
  return before.includes(absorbed[0]) && inputs.slice(0, -1).every(isKept);
}

/** By the site of the remainder. */
export function findModularSteps(
  sites: Site[],
  isWanted: (site: Site) => boolean,
): Map<Site, ModularStep> {
  const steps = new Map<Site, ModularStep>();
  sites.forEach((site, index) => {
    if (operationAt(site) !== 'modulo' || isWithin(site.operands[0], INT32)) return;
    const step = stepEndingIn(site);
    const before = sites.slice(Math.max(index - LONGEST_STEP, 0), index);
    if (!step || !keepsInputs(step, before)) return;
    if ([...step.absorbed, site].every(isWanted)) steps.set(site, step);
  });
  return steps;
}
