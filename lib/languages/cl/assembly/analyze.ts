import {
  alreadyDeclared,
  unknownInstruction,
  wrongOperandCount,
} from '../../../source/messages.js';
import * as w from '../../../word/build.js';
import type * as ir from '../../../word/ir.js';
import type { Context } from '../analysis/symbols.js';
import type { Assembly, Instruction } from '../ast.js';
import { type Effect, INSTRUCTIONS } from './instructions.js';
import { Machine } from './machine.js';
import { OperandReader } from './operands.js';

function translate(
  { mnemonic, operands, pos }: Instruction,
  reader: OperandReader,
  machine: Machine,
  { report }: Context,
): Effect {
  const name = mnemonic.text.toUpperCase();
  const definition = INSTRUCTIONS.get(name);
  if (!definition) {
    report.error(pos, unknownInstruction(mnemonic.text, INSTRUCTIONS.keys()));
  } else if (operands.length !== definition.kinds.length) {
    report.error(pos, wrongOperandCount(name, definition.kinds.length, operands.length));
  } else {
    const read = definition.kinds.map((kind, index) => reader[kind](operands[index]));
    return definition.translate(read as never, machine);
  }
  return w.number(0);
}

export function analyzeAssembly({ lines, pos }: Assembly, context: Context): ir.Statement[] {
  const instructions: Instruction[] = [];
  /** The label before each instruction that has one, and perhaps one after the last. */
  const labelsAt: ir.Label[] = [];
  const labels = new Map<string, ir.Label>();
  for (const line of lines) {
    if (line.kind === 'instruction') {
      instructions.push(line);
    } else {
      const { text } = line.name;
      if (labels.has(text.toUpperCase())) {
        context.report.error(line.pos, alreadyDeclared('label', text));
      }
      labels.set(text.toUpperCase(), (labelsAt[instructions.length] ??= { name: text }));
    }
  }

  const machine = new Machine(pos, context);
  const statements = instructions.map((instruction, index): ir.Statement => {
    const relative = (distance: number): ir.Label | undefined => {
      const target = index + 1 + distance;
      return target >= 0 && target <= instructions.length
        ? (labelsAt[target] ??= { name: 'skip' })
        : undefined;
    };
    const reader = new OperandReader(machine, { labels, relative }, context);
    const effect = translate(instruction, reader, machine, context);
    if (effect.kind !== 'jump') return w.evaluate(instruction.pos, effect);
    return effect.test
      ? w.gotoIf(instruction.pos, effect.test, effect.to)
      : w.goto(instruction.pos, effect.to);
  });
  if (labelsAt.length === 0) return machine.around(statements);

  const labelAt = (index: number): ir.Statement[] =>
    labelsAt[index] ? [{ kind: 'label', pos, label: labelsAt[index] }] : [];
  const body = [
    ...statements.flatMap((statement, index) => [...labelAt(index), statement]),
    ...labelAt(statements.length),
  ];
  return machine.around([{ kind: 'jumps', pos, body }]);
}
