// An I or an S that is stored in an aggregate of PMCs stays bare until something asks for its PMC.
// Most are only read back into a register, and then never need one.
import { type Int, isSafeResult } from '../numbers/int.js';
import type { Pmc } from '../pmc/pmc.js';
import { boxInteger, boxString } from '../scalars/scalar.js';
import type { Str } from '../strings/str.js';

export type Element = Pmc | number | string;

export function integerElement(value: Int): Element {
  return typeof value === 'number' ? value : boxInteger(value);
}

export function stringElement(value: Str): Element {
  return typeof value === 'string' ? value : boxString(value);
}

export function pmcOf(element: Element): Pmc {
  if (typeof element === 'object') return element;
  return typeof element === 'number' ? boxInteger(element) : boxString(element);
}

/** The PMC takes the element's place, so that a change to it shows in the aggregate. */
export function pmcAt(elements: (Element | undefined)[], index: number): Pmc {
  const element = elements[index] as Element;
  return typeof element === 'object' ? element : (elements[index] = pmcOf(element));
}

export function addToBareAt(
  elements: (Element | undefined)[],
  index: number,
  amount: Int,
): boolean {
  const element = elements[index];
  if (typeof element !== 'number' || typeof amount !== 'number') return false;
  const sum = element + amount;
  if (!isSafeResult(sum)) return false;
  elements[index] = sum;
  return true;
}

export function integerOf(element: Element): Int {
  return typeof element === 'number' ? element : pmcOf(element).getInteger();
}

export function stringOf(element: Element): Str {
  return typeof element === 'string' ? element : pmcOf(element).getString();
}
