// Turns the tail calls of a sub to itself into a loop.
import { makeOp } from '../analysis/variants.js';
import { registersIn, typeOf } from '../instructions.js';
import type { Call, Instruction, Label, Operand, Register, Sub } from '../ir.js';
import { findLiveRegisters, splitIntoBlocks } from './blocks.js';
import { matchArguments, matchingCallee } from './direct-calls.js';

/** Each call resets registers. Past this, the sub would grow too much. */
const RESETS_FOR_AN_INSTRUCTION = 4;

/** Undefined where an argument would have to be converted. */
function argumentsOf(instruction: Instruction, sub: Sub): (Operand | undefined)[] | undefined {
  if (instruction.kind !== 'call' || !instruction.isTail || matchingCallee(instruction) !== sub) {
    return undefined;
  }
  const args = matchArguments(instruction.args, sub.params);
  return args?.every((arg, index) => !arg || typeOf(arg) === sub.params[index].register.type)
    ? args
    : undefined;
}

/** The registers that a call may read before it has set them. */
function readUnset({ code, params }: Sub): Register[] {
  const blocks = splitIntoBlocks(code, new Set());
  const live = findLiveRegisters(blocks, () => true) ? blocks[0].live : registersIn(code);
  for (const { register } of params) live.delete(register);
  return [...live];
}

/** An argument that is an earlier parameter is put aside before that one changes. */
function assignParameters({ pos }: Call, args: (Operand | undefined)[], sub: Sub): Instruction[] {
  const params = sub.params.map(({ register }) => register);
  const setAside: Instruction[] = [];
  const moves = params.flatMap((param, index) => {
    const arg = args[index];
    if (!arg) return [makeOp('null', [param], pos)];
    if (arg === param) return [];
    if (!params.slice(0, index).some((earlier, at) => earlier === arg && args[at] !== arg)) {
      return [makeOp('set', [param, arg], pos)];
    }
    const copy: Register = { ...param, name: `next_${param.name}` };
    setAside.push(makeOp('set', [copy, arg], pos));
    return [makeOp('set', [param, copy], pos)];
  });
  return [...setAside, ...moves];
}

export function loopTailCalls(sub: Sub): void {
  const calls = sub.code.filter((instruction) => argumentsOf(instruction, sub));
  if (calls.length === 0) return;
  const start: Label = { kind: 'label', name: 'again' };
  const unset = readUnset(sub);
  if (unset.length * calls.length > sub.code.length * RESETS_FOR_AN_INSTRUCTION) return;
  const code = sub.code.flatMap((instruction): Instruction[] => {
    const args = argumentsOf(instruction, sub);
    if (!args || instruction.kind !== 'call') return [instruction];
    const { pos } = instruction;
    const resets = unset.map((register) => makeOp('null', [register], pos));
    return [
      ...assignParameters(instruction, args, sub),
      ...resets,
      { kind: 'goto', pos, target: start },
    ];
  });
  sub.code = [start, ...code];
}
