// Finds the values of which only the low 32 bits matter, as in `(seed * a + c) & mask`. However
// large they would be, JavaScript's 32-bit operators can compute them.
import type * as t from '@babel/types';
import * as b from '../../../../emit/builders.js';
import { append } from '../../../../structures/collections.js';
import type { Emit, IntegerOperation } from '../../opcodes/opcode.js';
import { between, constantIn, INT32, isSafe, isWithin, UINT32 } from './intervals.js';
import { operationAt, type Site, type Web } from './webs.js';

const SHIFT_COUNTS = between(0n, 31n);

const wrapped = (value: t.Expression): t.Expression => b.binary(value, '|', b.number(0));
const int32 = (value: t.Expression): t.Expression =>
  value.type === 'NumericLiteral' ? value : wrapped(value);

const ON_LOW_BITS: Partial<Record<IntegerOperation, Emit>> = {
  copy: ([x]) => x,
  increment: ([x]) => wrapped(b.binary(int32(x), '+', b.number(1))),
  decrement: ([x]) => wrapped(b.binary(int32(x), '-', b.number(1))),
  add: ([x, y]) => wrapped(b.binary(int32(x), '+', int32(y))),
  subtract: ([x, y]) => wrapped(b.binary(int32(x), '-', int32(y))),
  multiply: (inputs) => b.method(b.id('Math'), 'imul', inputs),
  not: ([x]) => b.unary('~', x),
  and: ([x, y]) => b.binary(x, '&', y),
  or: ([x, y]) => b.binary(x, '|', y),
  xor: ([x, y]) => b.binary(x, '^', y),
  shiftLeft: ([x, y]) => b.binary(x, '<<', y),
};

/** The emitter of an operation that drops all but the low bits, and so gives its exact result. */
function masking(site: Site): Emit | undefined {
  const { operands, result } = site;
  const operation = operationAt(site);
  if ((operation !== 'and' && operation !== 'modulo') || !isWithin(result, UINT32)) {
    return undefined;
  }
  const signless = (value: t.Expression): t.Expression =>
    isWithin(result, INT32) ? value : b.binary(value, '>>>', b.number(0));
  if (operation === 'and') return ([x, y]) => signless(b.binary(x, '&', y));
  const modulus = constantIn(operands[1]);
  if (!modulus || modulus < 0n || modulus > 2n ** 32n || modulus & (modulus - 1n)) return undefined;
  return ([x]) => signless(b.binary(x, '&', b.number(Number(modulus - 1n))));
}

/** Likewise for one whose result is too large, but of which only the low bits are wanted. */
function truncating(site: Site): Emit | undefined {
  const operation = operationAt(site);
  if (!operation || !site.write?.isLow || isSafe(site.result)) return undefined;
  if (operation === 'shiftLeft' && !isWithin(site.operands[1], SHIFT_COUNTS)) return undefined;
  return ON_LOW_BITS[operation];
}

/** How to compute a site from the low bits of its inputs alone, if that can be done. */
export function onLowBits(site: Site): Emit | undefined {
  return masking(site) ?? truncating(site);
}

/** Starts from every web, and strikes out those that something reads in full. */
export function findLowWebs(sites: Site[]): void {
  for (const { write } of sites) if (write && !write.isFixed) write.isLow = true;
  const pending = [...sites];
  const strikeOut = (web: Web): void => {
    web.isLow = false;
    append(pending, web.writers);
  };
  for (let site; (site = pending.pop());) {
    if (onLowBits(site)) continue;
    for (const web of site.reads) if (web.isLow) strikeOut(web);
  }
}
