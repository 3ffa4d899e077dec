// The unconditional jumps, and where the computed ones might go.
import { addressesIn, isOp } from '../instructions.js';
import type { Dispatch, Instruction, Label, Op, Register } from '../ir.js';
import { PUSH_RETURN } from '../opcodes/control.js';
import { applyOpcode, makeOp } from './variants.js';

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

/** Turns each of some jumps into one to a shared dispatch, so that the edges do not multiply. */
function shareDispatch(
  code: Instruction[],
  jumps: Dispatch[],
  name: string,
  targets: Label[],
): Instruction[] {
  if (jumps.length === 0) return code;
  const [first] = jumps;
  const label: Label = { kind: 'label', name };
  const holder: Register = { kind: 'register', type: 'I', name: 'address', pos: first.pos };
  const address = jumps.length > 1 && first.address ? holder : first.address;
  const replaced = new Set<Instruction>(jumps);
  return code.flatMap((jump): Instruction[] => {
    if (jump.kind !== 'dispatch' || !replaced.has(jump)) return [jump];
    const { pos } = jump;
    const setUp =
      jump.address && address === holder ? [makeOp('set', [holder, jump.address], pos)] : [];
    if (jump !== first) return [...setUp, { kind: 'goto', pos, target: label }];
    return [...setUp, label, { kind: 'dispatch', pos, address, targets }];
  });
}

export function linkComputedJumps(code: Instruction[]): Instruction[] {
  const jumps = code.filter((each) => each.kind === 'dispatch');
  if (jumps.length === 0) return code;
  const takenBy = (name: string): Label[] => [
    ...new Set(code.filter((each) => isOp(each, name)).flatMap(addressesIn)),
  ];
  const returns = jumps.filter(({ address }) => !address);
  const others = jumps.filter(({ address }) => address);
  const withReturns = shareDispatch(code, returns, 'ret', takenBy(PUSH_RETURN.name));
  return shareDispatch(withReturns, others, 'jump', takenBy('set_addr'));
}
