// The opcodes that act on every register of a sub, or on one by its number.
import { literalOf, registersIn } from '../instructions.js';
import type { Instruction, Op, Register, Target } from '../ir.js';
import { restoreAll, saveAll, setIfNumbered } from '../opcodes/registers.js';
import type { FileScope } from './file-scope.js';
import { applyOpcode, makeOp } from './variants.js';

const WHOLE_FRAME = /^(?:saveall|restoreall|clear[insp]|set[insp]_ind)$/;

function expand({ opcode: { name }, inputs, pos }: Op, registers: Register[]): Instruction[] {
  const types = registers.map(({ type }) => type);
  if (name === 'saveall') return [applyOpcode(saveAll(types), registers, pos)];
  if (name === 'restoreall') return [applyOpcode(restoreAll(types), registers, pos)];
  const ofType = (letter: string): Register[] =>
    registers.filter(({ type }) => type === letter.toUpperCase());
  if (name.startsWith('clear')) return ofType(name[5]).map((each) => makeOp('null', [each], pos));

  const [number, value] = inputs;
  const known = literalOf(number);
  return ofType(name[3]).flatMap((register) => {
    const own = /^[INSP]\d+$/.test(register.name) ? Number(register.name.slice(1)) : undefined;
    if (own === undefined || (known !== undefined && known !== own)) return [];
    if (known === own) return [makeOp('set', [register, value], pos)];
    return [applyOpcode(setIfNumbered(register.type, own), [register, number, value], pos)];
  });
}

export function expandWholeFrameOps(
  code: Instruction[],
  params: Target[],
  file: FileScope,
): Instruction[] {
  const isWholeFrame = (each: Instruction): each is Op =>
    each.kind === 'op' && WHOLE_FRAME.test(each.opcode.name);
  if (!code.some(isWholeFrame)) return code;
  const registers = [...new Set([...params.map(({ register }) => register), ...registersIn(code)])];
  for (const { pos } of code.filter(isWholeFrame)) file.repeat(registers.length, pos);
  return code.flatMap((each) => (isWholeFrame(each) ? expand(each, registers) : [each]));
}
