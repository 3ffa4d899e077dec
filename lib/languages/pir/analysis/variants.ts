// Chooses the variant of an opcode that fits some operands.
import type { Position } from '../../../source/source-set.js';
import { fitted } from '../../../structures/collections.js';
import { Multimap } from '../../../structures/multimap.js';
import { typeOf } from '../instructions.js';
import type { Label, Op, Operand, Register } from '../ir.js';
import * as messages from '../messages.js';
import type { Opcode, Parameter } from '../opcodes/opcode.js';
import { OPCODE_TABLES } from '../opcodes/tables.js';

/** What stands after an opcode's name. */
export type Given = Operand | Label;

const isLabel = ({ type }: Parameter): boolean => type === 'L' || type === 'A';

export const VARIANTS = new Multimap<string, Opcode>();
const WITH_LABELS = new Multimap<string, Opcode>();
for (const opcode of Object.values(OPCODE_TABLES).flat()) {
  VARIANTS.add(opcode.name, opcode);
  if (opcode.parameters.some(isLabel)) WITH_LABELS.add(opcode.name, opcode);
}

/** For any operands but two PMCs, `eq_str` and the like are the plain comparison. */
const COERCING_COMPARISON = /^(eq|ne|lt|le|gt|ge|cmp)_(?:str|num)$/;

/** An opcode may be written with the types of its operands, as in `set_i_ic`. */
export function nameWithoutTypes(name: string): string {
  const short = VARIANTS.has(name) ? name : name.replace(/(?:_(?:ki|[insp]|k)c?){1,9}$/, '');
  return VARIANTS.has(short) ? short : name;
}

/** @param widens lets an I stand for an N */
function fits(parameter: Parameter, given: Given, widens: boolean): boolean {
  const { type, isWritten } = parameter;
  if (given.kind === 'label') return isLabel(parameter);
  if (given.kind === 'slice') return type === 'K';
  if (isWritten) return given.kind === 'register' && given.type === type;
  if (given.kind === 'key') return type === 'K' || (type === 'P' && !given.isIndex);
  return typeOf(given) === type || (widens && type === 'N' && typeOf(given) === 'I');
}

function inputFor({ type }: Parameter, given: Given): Operand {
  if (given.kind === 'label') return { kind: 'address', label: given };
  if (type !== 'N' || typeOf(given) === 'N') return given;
  return given.kind === 'int'
    ? { kind: 'num', value: Number(given.value) }
    : { kind: 'view', of: given, as: 'float' };
}

export function applyOpcode(opcode: Opcode, operands: Given[], pos: Position): Op {
  const { parameters } = opcode;
  const inputs: Operand[] = [];
  const outputs: Register[] = [];
  let target: Label | undefined;
  for (let index = 0; index < parameters.length; index++) {
    const parameter = parameters[index];
    const given = operands[index];
    if (parameter.type === 'L') target = given as Label;
    else if (parameter.isRead) inputs.push(inputFor(parameter, given));
    if (parameter.isWritten) outputs.push(given as Register);
  }
  return {
    kind: 'op',
    pos,
    opcode,
    inputs: fitted(inputs),
    outputs: fitted(outputs),
    target,
    gives: undefined,
  };
}

function takes({ parameters }: Opcode, operands: Given[], widens: boolean): boolean {
  return (
    parameters.length === operands.length &&
    parameters.every((parameter, index) => fits(parameter, operands[index], widens))
  );
}

export function findVariant(name: string, operands: Given[]): Opcode | undefined {
  const variants = VARIANTS.at(name);
  const found =
    variants.find((opcode) => takes(opcode, operands, false)) ??
    variants.find((opcode) => takes(opcode, operands, true));
  if (found) return found;
  const plain = COERCING_COMPARISON.exec(name)?.[1];
  return plain ? findVariant(plain, operands) : undefined;
}

/** Whether some variant with this many operands has a label at this place. */
export function takesLabel(name: string, count: number, index: number): boolean {
  return WITH_LABELS.at(name).some(
    ({ parameters }) => parameters.length === count && isLabel(parameters[index]),
  );
}

/** An instruction that the compiler itself makes, and that therefore has a variant. */
export function makeOp(name: string, operands: Given[], pos: Position): Op {
  return applyOpcode(findVariant(name, operands) as Opcode, operands, pos);
}

function describe(given: Given): string {
  if (given.kind === 'label') return 'L';
  if (given.kind === 'key' || given.kind === 'slice') return 'K';
  return given.kind === 'register' ? given.type : `constant ${typeOf(given)}`;
}

/** Says why no variant fits, and which come nearest. */
export function explainMisfit(name: string, operands: Given[]): string {
  const misfits = ({ parameters }: Opcode): number =>
    Math.abs(parameters.length - operands.length) * 2 +
    parameters.filter((each, index) => !operands[index] || !fits(each, operands[index], false))
      .length;
  const nearest = VARIANTS.at(name).toSorted((a, b) => misfits(a) - misfits(b));
  const signatures = nearest.map(({ signature }) => signature);
  return messages.noVariant(name, operands.map(describe), signatures);
}
