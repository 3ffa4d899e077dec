// Questions that every pass asks about instructions and their operands.
import type { Instruction, Label, Op, Operand, Passed, Register, Sub, Target } from './ir.js';
import type { Literal, RegisterType } from './opcodes/opcode.js';

export function isPlain({ name, flat }: Passed): boolean {
  return !name && !flat;
}

/** A PMC parameter that the source does not declare. */
export function hiddenParameter({ pos }: Sub, name: string, kind: Target['kind']): Target {
  return { register: { kind: 'register', type: 'P', name, pos }, kind };
}

export function typeOf(operand: Operand): RegisterType {
  switch (operand.kind) {
    case 'register':
      return operand.type;
    case 'int':
    case 'address':
      return 'I';
    case 'view':
      return operand.as === 'float' ? 'N' : 'I';
    case 'num':
      return 'N';
    case 'string':
      return 'S';
    default:
      return 'P';
  }
}

export function literalOf(operand: Operand): Literal {
  if (operand.kind === 'int' || operand.kind === 'num') return operand.value;
  return operand.kind === 'string' && !operand.charset ? operand.text : undefined;
}

export function isOp(instruction: Instruction, name: string): instruction is Op {
  return instruction.kind === 'op' && instruction.opcode.name === name;
}

type Replace = (operand: Operand) => Operand;

function hasParts(
  operand: Operand,
): operand is Extract<Operand, { kind: 'view' | 'key' | 'slice' }> {
  return operand.kind === 'view' || operand.kind === 'key' || operand.kind === 'slice';
}

/** Applies `replace` to an operand, or to each part of one that has parts. */
function mapLeaves(operand: Operand, replace: Replace): Operand {
  if (!hasParts(operand)) return replace(operand);
  const map = (part: Operand): Operand => mapLeaves(part, replace);
  const mapOptional = (part?: Operand): Operand | undefined => part && map(part);
  switch (operand.kind) {
    case 'view':
      return { kind: 'view', of: map(operand.of), as: operand.as };
    case 'key':
      return { ...operand, parts: operand.parts.map(map) };
    case 'slice':
      return {
        ...operand,
        spans: operand.spans.map(({ from, to, at }) => ({
          from: mapOptional(from),
          to: mapOptional(to),
          at: mapOptional(at),
        })),
      };
  }
}

/** Every op has all of its fields in this order, which keeps the passes quick. */
function copyOp({ pos, opcode, outputs, target, gives }: Op, inputs: Operand[]): Op {
  return { kind: 'op', pos, opcode, inputs, outputs, target, gives };
}

/** A copy of an instruction, with each register or constant that it reads replaced. */
export function mapReads(instruction: Instruction, replace: Replace): Instruction {
  const map = (operand: Operand): Operand => mapLeaves(operand, replace);
  const mapPassed = (passed: Passed): Passed => ({
    ...passed,
    value: map(passed.value),
    name: passed.name && map(passed.name),
  });
  switch (instruction.kind) {
    case 'op':
      return copyOp(instruction, instruction.inputs.map(map));
    case 'return':
    case 'yield':
      return { ...instruction, values: instruction.values.map(mapPassed) };
    case 'dispatch':
      return { ...instruction, address: instruction.address && map(instruction.address) };
    case 'call': {
      const { callee, args, continuation } = instruction;
      const copy = { ...instruction, args: args.map(mapPassed) };
      if (continuation) copy.continuation = map(continuation);
      if (callee.kind === 'value') copy.callee = { ...callee, value: map(callee.value) };
      if (callee.kind === 'method') {
        copy.callee = { ...callee, invocant: map(callee.invocant), name: map(callee.name) };
      }
      return copy;
    }
    default:
      return instruction;
  }
}

const NONE: never[] = [];

/** The registers and constants that an instruction reads. */
export function readsOf(instruction: Instruction): readonly Operand[] {
  if (instruction.kind === 'label') return NONE;
  if (instruction.kind === 'op' && !instruction.inputs.some(hasParts)) return instruction.inputs;
  const operands: Operand[] = [];
  mapReads(instruction, (operand) => {
    operands.push(operand);
    return operand;
  });
  return operands;
}

/** The registers that keep their values if no result comes for them. */
export function receiversOf(instruction: Instruction): Target[] {
  if (instruction.kind === 'call') return instruction.results;
  return instruction.kind === 'receive' ? instruction.targets : NONE;
}

export function writesOf(instruction: Instruction): Register[] {
  if (instruction.kind === 'op') return instruction.outputs;
  if (instruction.kind === 'label') return NONE;
  return receiversOf(instruction).map(({ register }) => register);
}

/** In the order of their first use. */
export function registersIn(code: Instruction[]): Set<Register> {
  const registers = new Set<Register>();
  for (const instruction of code) {
    for (const operand of readsOf(instruction)) {
      if (operand.kind === 'register') registers.add(operand);
    }
    for (const register of writesOf(instruction)) registers.add(register);
  }
  return registers;
}

const LEAVING = new Set<Instruction['kind']>(['goto', 'dispatch', 'return']);

export function fallsThrough(instruction: Instruction): boolean {
  if (instruction.kind === 'op') return !instruction.opcode.throws;
  if (instruction.kind === 'call') return !instruction.isTail && !instruction.continuation;
  return !LEAVING.has(instruction.kind);
}

export function targetsOf(instruction: Instruction): Label[] {
  if (instruction.kind === 'dispatch') return instruction.targets;
  const mayJump = instruction.kind === 'op' || instruction.kind === 'goto';
  return mayJump && instruction.target ? [instruction.target] : NONE;
}

/** The index of each label. */
export function placesOfLabels(code: Instruction[]): Map<Label, number> {
  const places = new Map<Label, number>();
  code.forEach((instruction, index) => {
    if (instruction.kind === 'label') places.set(instruction, index);
  });
  return places;
}

function isAddress(operand: Operand): operand is Operand & { kind: 'address' } {
  return operand.kind === 'address';
}

/** The labels that an instruction takes as values. */
export function addressesIn(instruction: Instruction): Label[] {
  if (instruction.kind !== 'op' || !instruction.inputs.some(isAddress)) return NONE;
  return instruction.inputs.filter(isAddress).map(({ label }) => label);
}

/** The sub that a call is certain to reach. */
export function knownCallee(instruction: Instruction): Sub | undefined {
  if (instruction.kind !== 'call' || instruction.callee.kind !== 'value') return undefined;
  const { value } = instruction.callee;
  return value.kind === 'sub' && !value.sub.flags.has('immediate') ? value.sub : undefined;
}
