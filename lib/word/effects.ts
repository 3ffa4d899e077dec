// What an expression can do besides giving a value, and so which ones may change places.
import type { Position } from '../source/source-set.js';
import * as w from './build.js';
import type * as ir from './ir.js';
import { contains, gatherer, type Node } from './walk.js';

/** The intrinsics that change nothing, though they may read memory or fault. */
const QUERIES: ir.Intrinsic['name'][] = [
  'bitFrom',
  'bitSelector',
  'bitsSelector',
  'fieldFrom',
  'fieldOf',
  'wordSelector',
];

function changesState(node: Node): boolean {
  switch (node.kind) {
    case 'assign':
    case 'alloca':
    case 'call':
    case 'callValue':
      return true;
    case 'intrinsic':
      return !QUERIES.includes(node.name);
    case 'pop':
      return !node.slot;
    default:
      return false;
  }
}

function mayFault(node: Node): boolean {
  if (node.kind === 'binary') return /[/%]/.test(node.operator);
  return node.kind === 'element' || node.kind === 'intrinsic';
}

export function hasEffects(expression: ir.Expression): boolean {
  return contains([expression], changesState);
}

export function canBeDropped(expression: ir.Expression): boolean {
  // Most statements are an assignment or a call, and need no walk.
  return (
    !changesState(expression) &&
    !contains([expression], (node) => changesState(node) || mayFault(node))
  );
}

export const variablesAssignedIn = gatherer(
  (node) => (node.kind === 'assign' && node.target.kind === 'variable' ? node.target : undefined),
  ({ kind }) => kind === 'loop',
);

export function neverReturns(expression: ir.Expression): boolean {
  return (
    expression.kind === 'intrinsic' && (expression.name === 'halt' || expression.name === 'err')
  );
}

/** Collects the steps of an expression whose parts must run in another order than they are used. */
export class Steps {
  private readonly steps: ir.Expression[] = [];

  constructor(private readonly pos: Position) {}

  /** Computes a value now, and gives what stands for it later. */
  hold(name: string, value: ir.Expression): ir.Expression {
    if (value.kind === 'number' || value.kind === 'constant') return value;
    const temporary = w.variable(name, this.pos, 'temporary');
    this.steps.push(w.assign(temporary, value));
    return temporary;
  }

  finish(result: ir.Expression): ir.Expression {
    return w.sequence([...this.steps, result]);
  }
}
