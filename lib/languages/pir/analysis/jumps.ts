// The unconditional jumps, and where the computed ones might go.
import { addressesIn, isOp } from '../instructions.js';
import type { Instruction, Label, Op } from '../ir.js';
import { PUSH_RETURN } from '../opcodes/control.js';
import { applyOpcode } from './variants.js';

const JUMPS = new Set(['branch', 'bsr', 'jump', 'jsr', 'ret']);

/** Any other opcode stays as it is. */
export function expandJump(op: Op): Instruction[] {
  const { pos, inputs, target, opcode } = op;
  if (!JUMPS.has(opcode.name)) return [op];
  const jump: Instruction = target
    ? { kind: 'goto', pos, target }
    : { kind: 'dispatch', pos, address: inputs[0], targets: [] };
  if (opcode.name !== 'bsr' && opcode.name !== 'jsr') return [jump];
  const back: Label = { kind: 'label', name: 'returned' };
  return [applyOpcode(PUSH_RETURN, [back], pos), jump, back];
}

export function linkComputedJumps(code: Instruction[]): Instruction[] {
  if (!code.some(({ kind }) => kind === 'dispatch')) return code;
  const takenBy = (name: string): Label[] => [
    ...new Set(code.filter((each) => isOp(each, name)).flatMap(addressesIn)),
  ];
  const [returnLabels, takenLabels] = [takenBy(PUSH_RETURN.name), takenBy('set_addr')];

  // Every `ret` goes to the first, so that the edges do not multiply.
  let sharedReturn: Label | undefined;
  return code.flatMap((instruction): Instruction[] => {
    if (instruction.kind !== 'dispatch') return [instruction];
    if (instruction.address) return [{ ...instruction, targets: takenLabels }];
    if (sharedReturn) return [{ kind: 'goto', pos: instruction.pos, target: sharedReturn }];
    sharedReturn = { kind: 'label', name: 'ret' };
    return [sharedReturn, { ...instruction, targets: returnLabels }];
  });
}
