// After an append, V8 copies a whole string at the first read of it. So where a loop both appends
// to a register and reads from it, the appends keep a long string's bytes at hand.
import { isOp, targetsOf } from '../instructions.js';
import type { Instruction, Label, Operand, Sub } from '../ir.js';
import { calls } from '../opcodes/opcode.js';

/** The indexes of a label and of the last jump back to it. */
type Loop = [start: number, end: number];

function appendedTo(instruction: Instruction): Operand | undefined {
  if (!isOp(instruction, 'concat')) return undefined;
  const [target] = instruction.outputs;
  return target?.type === 'S' && target === instruction.inputs[0] ? target : undefined;
}

function readInPart(instruction: Instruction): Operand | undefined {
  return isOp(instruction, 'ord') || isOp(instruction, 'substr')
    ? instruction.inputs[0]
    : undefined;
}

function findGrowing(code: Instruction[]): Set<Operand> {
  const lastJumps = new Map<Label, number>();
  code.forEach((each, index) => targetsOf(each).forEach((label) => lastJumps.set(label, index)));
  const loops: Loop[] = [];
  const lastAppend = new Map<Operand, number>();
  const readUntil = new Map<Operand, number>();
  const growing = new Set<Operand>();
  code.forEach((instruction, index) => {
    if (instruction.kind === 'label') loops.push([index, lastJumps.get(instruction) ?? index]);
    while (loops.length > 0 && (loops.at(-1) as Loop)[1] < index) loops.pop();
    const [start, end] = loops.at(-1) ?? [index, index];
    const read = readInPart(instruction);
    if (read && (lastAppend.get(read) ?? -1) > start) growing.add(read);
    if (read) readUntil.set(read, Math.max(end, readUntil.get(read) ?? end));
    const appended = appendedTo(instruction);
    if (appended && (readUntil.get(appended) ?? -1) > index) growing.add(appended);
    if (appended) lastAppend.set(appended, index);
  });
  return growing;
}

export function bufferGrowingStrings(sub: Sub): void {
  if (!sub.code.some(appendedTo)) return;
  const growing = findGrowing(sub.code);
  sub.code = sub.code.map((each) =>
    each.kind === 'op' && appendedTo(each) && growing.has(each.inputs[0])
      ? { ...each, opcode: { ...each.opcode, emit: calls('append') } }
      : each,
  );
}
