// Code with labels goes through lib/flow. Statements that no jump enters or leaves stay whole.
import type * as t from '@babel/types';
import * as b from '../../emit/builders.js';
import { Block, FlowGraph, structure } from '../../flow/index.js';
import * as w from '../build.js';
import { neverReturns } from '../effects.js';
import type * as ir from '../ir.js';
import { gatherer, walk } from '../walk.js';
import type { Context } from './context.js';
import { condition } from './expressions.js';
import { lowerStatement } from './statements.js';

const jumpsIn = gatherer(
  ({ kind }) => (kind === 'label' || kind === 'goto' ? kind : undefined),
  ({ kind }) => kind === 'block' || kind === 'if' || kind === 'loop',
);

function leavesItsLoop(statement: ir.Statement): boolean {
  let leaves = false;
  walk([statement], ({ kind }) => {
    leaves ||= kind === 'break' || kind === 'continue';
    return !leaves && (kind === 'block' || kind === 'if');
  });
  return leaves;
}

interface LoopBlocks {
  break: Block;
  continue: Block;
}

class GraphBuilder {
  readonly graph = new FlowGraph();
  private readonly blocks = new Map<ir.Label, Block>();
  private readonly loops: LoopBlocks[] = [];

  constructor(private readonly context: Context) {}

  statements(body: ir.Statement[]): void {
    for (const statement of body) this.statement(statement);
  }

  private statement(statement: ir.Statement): void {
    const { graph } = this;
    if (jumpsIn([statement]).size === 0 && !leavesItsLoop(statement)) {
      this.whole(statement);
    } else if (statement.kind === 'label') {
      graph.place(this.blockOf(statement.label));
    } else if (statement.kind === 'goto') {
      graph.jump(this.blockOf(statement.label));
    } else if (statement.kind === 'break' || statement.kind === 'continue') {
      graph.jump(this.loops[this.loops.length - 1][statement.kind]);
    } else if (statement.kind === 'if') {
      this.branches(statement.branches, statement.otherwise);
    } else if (statement.kind === 'loop') {
      this.loop(statement);
    } else if ('body' in statement) {
      this.statements(statement.body);
    }
  }

  private whole(statement: ir.Statement): void {
    const lowered = lowerStatement(statement, this.context);
    for (const each of lowered) this.graph.add(each);
    const halts = statement.kind === 'evaluate' && neverReturns(statement.expression);
    if (halts || b.endsAbruptly(lowered)) this.graph.stop();
  }

  private branches(branches: ir.Branch[], otherwise: ir.Statement[]): void {
    const end = new Block();
    for (const { pos, test, body } of branches) {
      const next = new Block();
      this.graph.jumpIf(b.not(condition(test, this.context)), next, pos);
      this.statements(body);
      this.graph.jump(end);
      this.graph.place(next);
    }
    this.statements(otherwise);
    this.graph.place(end);
  }

  private loop({ pos, start, test, step, body }: ir.Statement & ir.Loop): void {
    const head = new Block();
    const blocks = { break: new Block(), continue: new Block() };
    if (start) this.whole(w.evaluate(pos, start));
    this.graph.place(head);
    if (test.kind !== 'number' || test.value === 0) {
      this.graph.jumpIf(b.not(condition(test, this.context)), blocks.break, pos);
    }
    this.loops.push(blocks);
    this.statements(body);
    this.loops.pop();
    this.graph.place(blocks.continue);
    if (step) this.whole(w.evaluate(pos, step));
    this.graph.jump(head);
    this.graph.place(blocks.break);
  }

  private blockOf(label: ir.Label): Block {
    const block = this.blocks.get(label) ?? new Block(label.name);
    this.blocks.set(label, block);
    return block;
  }
}

export function lowerJumps(body: ir.Statement[], context: Context): t.Statement[] {
  const builder = new GraphBuilder(context);
  builder.statements(body);
  return structure(builder.graph, context.names);
}
