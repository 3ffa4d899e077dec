// Lowers a sub's instructions to a flow graph, which lib/flow writes as structured code.
import type * as t from '@babel/types';
import { RETURN } from '../../../../runtime/parrot/control/jump.js';
import * as b from '../../../emit/builders.js';
import { Block, type Case, FlowGraph, structure } from '../../../flow/index.js';
import { workAt } from '../../../source/progress.js';
import { fallsThrough } from '../instructions.js';
import type { Dispatch, Instruction, Label } from '../ir.js';
import { popReturnAddress } from '../opcodes/control.js';
import { lowerCall } from './calls.js';
import type { Context } from './context.js';
import { lowerYield, receiveKeptArguments } from './kept-arguments.js';
import { emitOpcode, lowerOp } from './opcodes.js';
import { lowerOperand } from './operands.js';
import { lowerReturned, receive } from './results.js';
import { OpcodeSite } from './site.js';

type Straight = Exclude<Instruction, { kind: 'label' | 'goto' | 'dispatch' }>;

function statementsFor(instruction: Straight, context: Context): t.Statement[] {
  switch (instruction.kind) {
    case 'op':
      return lowerOp(instruction, context);
    case 'call':
      return lowerCall(instruction, context);
    case 'return':
      return [b.returns(lowerReturned(instruction.values, context))];
    case 'yield':
      return [lowerYield(instruction.values, context)];
    case 'receive': {
      const { targets, source } = instruction;
      if (source === 'arguments') return [receiveKeptArguments(targets, context)];
      const isCounted = source === 'results' && context.program.plan.features.countsResults;
      if (targets.length === 0 && !isCounted) return [];
      return [
        receive(b.method(context.helper('frame'), 'takeReceived'), targets, isCounted, context),
      ];
    }
  }
}

class BodyBuilder {
  readonly graph = new FlowGraph();
  private readonly blocks = new Map<Label, Block>();

  constructor(private readonly context: Context) {}

  private blockOf(label: Label): Block {
    const block = this.blocks.get(label) ?? new Block(label.name);
    this.blocks.set(label, block);
    return block;
  }

  private casesFor(labels: Label[]): Case[] {
    return labels.map((label) => ({
      test: this.context.addressOf(label),
      to: this.blockOf(label),
    }));
  }

  /** A sub that is entered again goes to the label that its frame names. */
  addEntries(): void {
    const { context, graph } = this;
    const { entries, mayBeCaptured } = context.plan;
    if (entries.size === 0 && !mayBeCaptured) return;
    const frame = (): t.Identifier => context.helper('frame');
    const cases = this.casesFor([...entries]);
    if (mayBeCaptured) {
      const returning = new Block();
      returning.body = [b.returns(b.member(frame(), 'received'))];
      cases.push({ test: b.number(RETURN), to: returning });
    }
    graph.jumpOn(b.method(frame(), 'resume'), cases);
  }

  private addDispatch({ address, targets, pos }: Dispatch): void {
    const { context, graph } = this;
    const value = address
      ? lowerOperand(address, context)
      : popReturnAddress(new OpcodeSite([], context));
    graph.jumpOn(value, this.casesFor(targets), pos);
    graph.add(b.throws(context.runtime.call('strayJump')));
    graph.stop();
  }

  add(instruction: Instruction): void {
    const { context, graph } = this;
    if (instruction.kind === 'label') return graph.place(this.blockOf(instruction));
    workAt(instruction.pos);
    if (instruction.kind === 'goto') return graph.jump(this.blockOf(instruction.target));
    if (instruction.kind === 'dispatch') return this.addDispatch(instruction);
    if (instruction.kind === 'op' && instruction.target) {
      const test = emitOpcode(instruction.opcode, instruction.inputs, context);
      return graph.jumpIf(test, this.blockOf(instruction.target), instruction.pos);
    }
    for (const each of statementsFor(instruction, context)) graph.add(b.at(instruction.pos, each));
    if (!fallsThrough(instruction)) graph.stop();
  }
}

export function lowerBody(context: Context): t.Statement[] {
  const builder = new BodyBuilder(context);
  builder.addEntries();
  for (const instruction of context.sub.code) builder.add(instruction);
  return structure(builder.graph, context.names);
}
