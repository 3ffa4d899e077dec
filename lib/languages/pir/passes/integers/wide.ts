// Finds the values that are likely to need all 64 bits, as those of a hash do. V8 keeps bigints in
// machine words while every step is inside `BigInt.asIntN(64, ...)`, so these stay bigints. A wrong
// guess costs time, but changes no result.
import type * as t from '@babel/types';
import * as b from '../../../../emit/builders.js';
import type { Emit, IntegerOperation } from '../../opcodes/opcode.js';
import { SHIFT_COUNTS } from './bounds.js';
import { constantIn, isSafe, isWithin, magnitude } from './intervals.js';
import { onLowBits } from './low-bits.js';
import { operationAt, type Site, type Web } from './webs.js';

const in64Bits = (method: string, value: t.Expression): t.Expression =>
  b.method(b.id('BigInt'), method, [b.number(64), value]);

function wrapping(operator: t.BinaryExpression['operator']): Emit {
  return ([x, y = b.bigint(1n)]) => in64Bits('asIntN', b.binary(x, operator, y));
}

const ON_BIGINTS: Partial<Record<IntegerOperation, Emit>> = {
  copy: ([x]) => x,
  increment: wrapping('+'),
  decrement: wrapping('-'),
  add: wrapping('+'),
  subtract: wrapping('-'),
  multiply: wrapping('*'),
  and: wrapping('&'),
  or: wrapping('|'),
  xor: wrapping('^'),
  shiftLeft: wrapping('<<'),
  shiftRight: wrapping('>>'),
  shiftRightLogical: ([x, y]) => in64Bits('asIntN', b.binary(in64Bits('asUintN', x), '>>', y)),
};

export function onBigInts(site: Site): Emit | undefined {
  const operation = operationAt(site);
  if (operation?.startsWith('shift') && !isWithin(site.operands[1], SHIFT_COUNTS)) return undefined;
  return operation && ON_BIGINTS[operation];
}

const MIXING = ['multiply', 'xor', 'shiftLeft'];
const KEEPING_HIGH_BITS = [...MIXING, 'add', 'subtract', 'copy'];
const LONGEST_CYCLE = 24;

/** Each of a web's writers asks, and a web may have thousands of both. */
function firstReaders({ write }: Site): Site[] {
  return write?.readers.slice(0, LONGEST_CYCLE) ?? [];
}

/** Whether the result of a site comes round to be its input again, with nothing to cut it down. */
function feedsItself(start: Site): boolean {
  const reached = new Set([start]);
  for (const site of reached) {
    for (const reader of firstReaders(site)) {
      if (reader === start) return true;
      if (reached.size < LONGEST_CYCLE && KEEPING_HIGH_BITS.includes(operationAt(reader) ?? '')) {
        reached.add(reader);
      }
    }
  }
  return false;
}

function looksLikeHashing(site: Site): boolean {
  const operation = operationAt(site);
  const factor = site.operands.map(constantIn).findLast((each) => each !== undefined);
  if (factor === undefined || isSafe(site.result)) return false;
  const size = magnitude({ min: factor, max: factor });
  if (operation === 'multiply') {
    return size >= 2n ** 32n || (size >= 31n && size % 2n === 1n && feedsItself(site));
  }
  if (operation === 'shiftLeft') return size >= 5n && feedsItself(site);
  if (size < 2n ** 53n) return false;
  if (operation !== 'copy') return operation === 'xor';
  return firstReaders(site).some((reader) => MIXING.includes(operationAt(reader) ?? ''));
}

/** A small result stays a bigint only if it goes on into wide arithmetic and nowhere else. */
function staysWide(web: Web): boolean {
  return (
    web.writers.length === 1 &&
    web.readers.every((reader) => reader.write?.isWide && onBigInts(reader))
  );
}

export function findWideWebs(sites: Site[]): void {
  const canBeWide = (site: Site): boolean =>
    site.write?.isFixed === false && onBigInts(site) !== undefined;
  const isTooLarge = (site: Site): boolean =>
    canBeWide(site) && !isSafe(site.result) && !onLowBits(site);
  const pending = sites.filter((site) => isTooLarge(site) && looksLikeHashing(site));
  if (pending.length === 0) return;
  for (let site; (site = pending.pop());) {
    const web = site.write as Web;
    if (web.isWide) continue;
    web.isWide = true;
    for (const reader of web.readers) if (isTooLarge(reader)) pending.push(reader);
  }
  for (const site of sites.filter(canBeWide).reverse()) {
    const web = site.write as Web;
    if (readsWide(site) && staysWide(web)) web.isWide = true;
  }
}

export function readsWide({ reads }: Site): boolean {
  return reads.some(({ isWide }) => isWide);
}
