import { unknownInstruction, wrongOperandCount } from '../../../source/messages.js';
import * as w from '../../../word/build.js';
import type * as ir from '../../../word/ir.js';
import type { MethodSymbols } from '../analysis/symbols.js';
import type { AssemblyLine, Instruction, Operand } from '../ast.js';
import * as messages from '../messages.js';
import { INSTRUCTIONS, type Machine, type Operands, UNSUPPORTED } from './instructions.js';
import { OperandStack } from './operand-stack.js';

type Resolvers = {
  [Kind in keyof Operands]: (operand: Operand, symbols: MethodSymbols) => Operands[Kind];
};

const RESOLVERS: Resolvers = {
  byte({ value = NaN, text, pos }, { program }) {
    if (!(value >= -128 && value <= 255)) program.report.error(pos, messages.notAByte(text));
    return w.number((value << 24) >> 24, text.length === 1 && value > 9 ? 'character' : undefined);
  },
  constant: (name, { program }) => program.constants.resolve(name),
  variable: (name, symbols) => symbols.variable(name),
  label: (name, { labels }) => labels.resolve(name),
  method: (name, { program }) => program.methods.resolve(name),
};

function translate(
  { mnemonic, operands, pos }: Instruction,
  machine: Machine,
  symbols: MethodSymbols,
): void {
  const { report } = symbols.program;
  const name = mnemonic.text.toUpperCase();
  const definition = INSTRUCTIONS.get(name);
  if (!definition) {
    const unknown = unknownInstruction(mnemonic.text, INSTRUCTIONS.keys());
    report.error(pos, UNSUPPORTED.test(name) ? messages.unsupportedInstruction(name) : unknown);
  } else if (operands.length !== definition.operands.length) {
    report.error(pos, wrongOperandCount(name, definition.operands.length, operands.length));
  } else {
    const resolved = definition.operands.map((kind, index) => [
      kind,
      RESOLVERS[kind](operands[index], symbols),
    ]);
    definition.translate(machine, Object.fromEntries(resolved));
  }
}

export function analyzeAssembly(lines: AssemblyLine[], symbols: MethodSymbols): ir.Statement[] {
  const stack = new OperandStack();
  const base = (): ir.Variable =>
    (symbols.program.base ??= w.variable('base', stack.pos, 'global'));
  for (const line of lines) {
    stack.pos = line.pos;
    if (line.kind === 'instruction') translate(line, { stack, base }, symbols);
    else if (line.kind === 'print') stack.evaluate(w.intrinsic('printText', [w.text(line.text)]));
    else stack.transfer({ kind: 'label', pos: line.pos, label: symbols.labels.resolve(line.name) });
  }
  stack.flush();
  return stack.statements;
}
