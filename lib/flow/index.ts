// Turns any graph of basic blocks into structured JavaScript.
import type * as t from '@babel/types';
import * as b from '../emit/builders.js';
import type { Names } from '../emit/names.js';
import * as types from '../emit/type-builders.js';
import { NestsTooDeeply } from './depth.js';
import type { FlowGraph } from './graph.js';
import { nest } from './nesting.js';
import { makeReducible } from './reduce.js';
import { simplify } from './simplify.js';
import { switchLoop } from './switch-loop.js';
import { StructureWriter } from './write.js';

export { Block, type Case, FlowGraph } from './graph.js';

/** Finishes a graph, and writes it as loops, ifs and labelled blocks. The graph is used up. */
export function structure(graph: FlowGraph, names: Names): t.Statement[] {
  const { entry, end } = graph;
  let selectorName: string | undefined;
  const selector = (): t.Identifier => b.id((selectorName ??= names.declare('target')));

  graph.place(end);
  simplify(entry);

  let statements: t.Statement[];
  try {
    let places;
    while (!(places = nest(entry, end))) makeReducible(entry, selector);
    statements = new StructureWriter(places, names.child()).write(entry, end);
  } catch (error) {
    if (!(error instanceof NestsTooDeeply)) throw error;
    const block = names.declare('block');
    const start = b.variable(b.id(block, types.number), b.number(0));
    statements = [start, ...switchLoop(entry, end, b.id(block), names.child().declare('blocks'))];
  }
  if (selectorName === undefined) return statements;
  return [b.variable(b.id(selectorName, types.number), b.number(0)), ...statements];
}
