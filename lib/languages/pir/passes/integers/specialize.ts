// Gives each integer operation its cheapest exact form, and each I register the form that it needs.
import { makeOp } from '../../analysis/variants.js';
import { mapReads } from '../../instructions.js';
import type {
  Instruction,
  IntegerForm,
  Label,
  Op,
  Operand,
  Register,
  Sub,
  Target,
  View,
} from '../../ir.js';
import { calls, type Emit } from '../../opcodes/opcode.js';
import { findLiveRegisters, splitIntoBlocks } from '../blocks.js';
import { byRegister } from '../webs.js';
import { isSafe } from './intervals.js';
import { findLowWebs, onLowBits } from './low-bits.js';
import { findModularSteps, type ModularStep } from './modular.js';
import { onNumbers } from './numbers.js';
import { findRanges } from './ranges.js';
import { findIntegerWebs, operationAt, type Site, type Web } from './webs.js';
import { findWideWebs, onBigInts, readsWide } from './wide.js';

interface Choice {
  emit?: Emit;
  /** The form in which it takes its inputs, and the one in which it gives its result. */
  takes: View['as'];
  gives: IntegerForm;
}

function choose(site: Site): Choice {
  const { instruction, write, operands, result } = site;
  const wide = write?.isWide || (readsWide(site) && !onLowBits(site)) ? onBigInts(site) : undefined;
  if (wide) return { emit: wide, takes: 'bigint', gives: 'bigint' };
  const bare = onNumbers(site);
  if (bare) return { emit: bare, takes: 'number', gives: 'number' };
  const low = onLowBits(site);
  if (low) return { emit: low, takes: 'low', gives: 'number' };
  const isComparison =
    instruction.kind === 'op' && instruction.opcode.relation && operands.length === 2;
  const takes = isComparison && readsWide(site) ? 'bigint' : 'Int';
  return { takes, gives: isSafe(result) && !operationAt(site) ? 'number' : 'Int' };
}

/** Arithmetic on low bits is cheaper still, and what is a bigint already may as well stay one. */
function isWorthFusing(site: Site): boolean {
  return ['Int', 'number'].includes(choose(site).takes);
}

class Specializer {
  /** PASM subs share their registers, so each gets copies to mark. */
  private readonly narrow = new Map<Register, Register>();
  private readonly wide = new Map<Register, Register>();
  /** A wide value that lasts may need a cell, and one within a block is quicker without. */
  private readonly fleeting = new Map<Register, Register>();

  variable(register: Register, web?: Web): Register {
    if (register.type !== 'I') return register;
    const table = !web?.isWide ? this.narrow : web.crossesBlocks ? this.wide : this.fleeting;
    const known = table.get(register);
    if (known) return known;
    const { type, name, pos } = register;
    const form = web?.isWide ? 'bigint' : 'number';
    const variable: Register = { kind: 'register', type, name, pos, form };
    table.set(register, variable);
    return variable;
  }

  /** The variable of a register into which any `Int` may be written. */
  general(register: Register): Register {
    const variable = this.variable(register);
    if (variable.form) variable.form = 'Int';
    return variable;
  }

  /** An instruction that reads the right variables, in the general form. */
  private withVariables({ instruction, reads }: Site): Instruction {
    const wide = reads.some(({ isWide }) => isWide) ? byRegister(reads) : undefined;
    return mapReads(instruction, (operand) => {
      if (operand.kind !== 'register') return operand;
      const variable = this.variable(operand, wide?.get(operand));
      return variable.form === 'bigint' ? { kind: 'view', of: variable, as: 'Int' } : variable;
    });
  }

  rewrite(site: Site): Instruction {
    if (site.instruction.kind === 'label') return site.instruction;
    const instruction = this.withVariables(site);
    if (instruction.kind === 'op') return this.rewriteOp(instruction, site, choose(site));
    if (instruction.kind === 'call') {
      return { ...instruction, results: this.retarget(instruction.results) };
    }
    return instruction.kind === 'receive'
      ? { ...instruction, targets: this.retarget(instruction.targets) }
      : instruction;
  }

  private retarget(targets: Target[]): Target[] {
    return targets.map((each) => ({ ...each, register: this.general(each.register) }));
  }

  private rewriteOp(op: Op, site: Site, { emit, takes, gives }: Choice): Op {
    const { write, operands, result } = site;
    const inputs = op.inputs.map((input, index): Operand => {
      if (takes === 'Int') return input;
      const of = input.kind === 'view' ? input.of : input;
      const isNumberAlready = takes === 'low' && of.kind === 'register' && isSafe(operands[index]);
      return { kind: 'view', of, as: isNumberAlready ? 'number' : takes };
    });
    const isNumber = gives === 'number' || isSafe(result);
    const outputs = op.outputs.map((register) =>
      write && (write.isWide || isNumber) ? this.variable(register, write) : this.general(register),
    );
    const opcode = emit ? { ...op.opcode, emit } : op.opcode;
    return {
      kind: 'op',
      pos: op.pos,
      opcode,
      inputs,
      outputs,
      target: op.target,
      gives: write && gives,
    };
  }

  fuse(rest: Site, step: ModularStep): Op {
    const inputs = step.inputs.map(
      ([site, place]) => (this.withVariables(site) as Op).inputs[place],
    );
    const emit = calls(inputs.length === 4 ? 'multiplyAddModulo' : 'multiplyModulo');
    const op = { ...(rest.instruction as Op), inputs };
    return this.rewriteOp(op, rest, { emit, takes: 'Int', gives: 'Int' });
  }
}

export function specializeIntegers(sub: Sub, entries: Set<Label>): void {
  const blocks = splitIntoBlocks(sub.code, entries);
  const ranges =
    findLiveRegisters(blocks, ({ type }) => type === 'I') && findRanges(blocks, sub.params);
  if (!ranges) return;
  const { sites, initial } = findIntegerWebs(blocks, ranges);
  findLowWebs(sites);
  findWideWebs(sites);

  const specializer = new Specializer();
  const code: Instruction[] = [];
  sub.params = sub.params.map((param) => {
    const [register, web] = [specializer.general(param.register), initial.get(param.register)];
    if (web?.isWide) {
      code.push({
        ...makeOp('set', [specializer.variable(param.register, web), register], sub.pos),
        gives: 'Int',
      });
    }
    return { ...param, register };
  });
  const steps = findModularSteps(sites, isWorthFusing);
  const absorbed = new Set([...steps.values()].flatMap((step) => step.absorbed));
  for (const site of sites.filter((each) => !absorbed.has(each))) {
    const step = steps.get(site);
    code.push(step ? specializer.fuse(site, step) : specializer.rewrite(site));
  }
  sub.code = code;
}
