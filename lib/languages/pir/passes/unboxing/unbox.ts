// Scalar replacement. An Integer or a Float that a sub makes, and that nothing else can reach, is
// only a value in a local. It gets its PMC when it leaves for good, as a result or an argument.
import { append } from '../../../../structures/collections.js';
import * as b from '../../../../emit/builders.js';
import { applyOpcode } from '../../analysis/variants.js';
import { typeOf } from '../../instructions.js';
import type { Instruction, Op, Operand, Register, Sub } from '../../ir.js';
import { calls, op } from '../../opcodes/opcode.js';
import { findLiveRegisters, lastUsesIn, splitIntoBlocks } from '../blocks.js';
import { type BaseSite, BaseWeb, findWebs, webOf } from '../webs.js';
import {
  changesInPlace,
  type Form,
  formOf,
  type Kind,
  kindMadeBy,
  onlyInspects,
  type Value,
} from './forms.js';

class Web extends BaseWeb<Site> {
  /** Undefined for one that stays a PMC. */
  kind: Kind | undefined;
  /** Every writer is a `new`. */
  isNew = false;
}

interface Site extends BaseSite<Web> {
  lastUses: Set<Register>;
  form?: Form;
}

const BOX_INTEGER = op('box', 'out P, P', calls('boxUnboxed'));
const BOX_FLOAT = op('box', 'out P, N', calls('boxNumber'));

const isCreation = (instruction: Instruction): boolean =>
  instruction.kind === 'op' && kindMadeBy(instruction) !== undefined;

/** To the webs, a change to a PMC is a write of its register. */
function asWrite(instruction: Instruction): Instruction {
  if (instruction.kind !== 'op' || !changesInPlace(instruction)) return instruction;
  const [changed] = instruction.inputs;
  return changed.kind === 'register' ? { ...instruction, outputs: [changed] } : instruction;
}

function valueOf(operand: Operand, site: Site): Value | undefined {
  const web = webOf(operand, site);
  if (web) return web.kind && { operand, kind: web.kind, isNew: web.isNew };
  const type = typeOf(operand);
  if (type !== 'I' && type !== 'N') return undefined;
  return { operand, kind: type === 'I' ? 'Integer' : 'Float', isNew: false };
}

function formAt(site: Site): Form | undefined {
  const { instruction } = site;
  if (instruction.kind !== 'op') return undefined;
  const kind = kindMadeBy(instruction);
  if (kind) return { kind, inputs: [], emit: () => b.number(0) };
  const [first] = instruction.inputs;
  if (!webOf(first, site)) return undefined;
  const values = instruction.inputs.map((input) => valueOf(input, site));
  return values.every((value) => value !== undefined) ? formOf(instruction, values) : undefined;
}

/** Each web takes the kind of its first writer, which the others have yet to agree with. */
function guessKinds(sites: Site[], isExposed: (site: Site) => boolean): void {
  for (const site of sites) {
    const web = site.write;
    if (web?.writers[0] !== site || web.isFixed || isExposed(site)) continue;
    web.kind = formAt(site)?.kind;
    web.isNew = web.writers.every(({ instruction }) => isCreation(instruction));
  }
  for (const site of sites) site.form = formAt(site);
}

/** A number that is only stored and then handed on would gain nothing. */
function isComputedWith({ writers, readers }: Web): boolean {
  const isStore = ({ instruction }: Site): boolean =>
    isCreation(instruction) || ['set', 'assign'].includes((instruction as Op).opcode.name);
  return !writers.every(isStore) || readers.some(({ form }) => form);
}

/** The webs that must be PMCs for a site to work as it did. */
function spoiltBy(site: Site): Web[] {
  const { instruction, reads, write, form, lastUses } = site;
  const isUnboxed = reads.every(({ kind }) => kind);
  if (form && isUnboxed && write?.kind === form.kind) return [];
  site.form = undefined;
  const takesCopies = instruction.kind === 'op' && onlyInspects(instruction);
  const needed = reads.filter(
    ({ register, isNew }) => isNew || !(takesCopies || lastUses.has(register)),
  );
  return write ? [...needed, write] : needed;
}

function strikeOutKinds(sites: Site[]): void {
  for (const web of new Set(sites.map(({ write }) => write))) {
    if (web?.kind && !isComputedWith(web)) web.kind = undefined;
  }
  const pending = [...sites];
  for (let site; (site = pending.pop());) {
    for (const web of spoiltBy(site).filter(({ kind }) => kind)) {
      web.kind = undefined;
      // One visit is enough for a site with no form, which may read thousands of webs.
      append(
        pending,
        [...web.writers, ...web.readers].filter(({ form }) => form),
      );
    }
  }
}

class Rewriter {
  private readonly integers = new Map<Register, Register>();
  private readonly floats = new Map<Register, Register>();

  private variable({ register, kind }: Web): Register {
    const [table, traits] =
      kind === 'Float'
        ? [this.floats, { type: 'N' as const }]
        : [this.integers, { isUnboxed: true }];
    const variable = table.get(register) ?? { ...register, ...traits };
    table.set(register, variable);
    return variable;
  }

  private unboxed(site: Site, { inputs, emit }: Form): Op {
    const general = site.instruction as Op;
    return {
      ...general,
      opcode: { ...general.opcode, emit },
      inputs: inputs.map(({ operand }) => {
        const web = webOf(operand, site);
        return web ? this.variable(web) : operand;
      }),
      outputs: site.write ? [this.variable(site.write)] : general.outputs,
    };
  }

  rewrite(site: Site, original: Instruction): Instruction[] {
    if (site.form) return [this.unboxed(site, site.form)];
    const boxings = [...new Set(site.reads)].flatMap((web) => {
      if (!web.kind || original.kind === 'label') return [];
      const box = web.kind === 'Float' ? BOX_FLOAT : BOX_INTEGER;
      return applyOpcode(box, [web.register, this.variable(web)], original.pos);
    });
    return [...boxings, original];
  }
}

/** For a sub that is never entered in the middle, in a program that overloads no operator. */
export function unboxScalars(sub: Sub): void {
  if (!sub.code.some(isCreation)) return;
  const blocks = splitIntoBlocks(sub.code.map(asWrite), new Set());
  if (!findLiveRegisters(blocks, ({ type }) => type === 'P')) return;
  const { sites, initial } = findWebs<Web, Site>(blocks, {
    type: 'P',
    newWeb: (register) => new Web(register),
    enter(block) {
      const lastUses = lastUsesIn(block).reverse();
      return (instruction, reads) => ({
        instruction,
        reads,
        lastUses: lastUses.pop() ?? new Set(),
      });
    },
  });
  for (const web of initial.values()) web.isFixed = true;
  const lexicals = new Set(sub.lexicals.values());
  guessKinds(sites, ({ instruction }) => lexicals.has((instruction as Op).outputs[0]));
  strikeOutKinds(sites);

  const rewriter = new Rewriter();
  sub.code = sub.code.flatMap((instruction, index) => rewriter.rewrite(sites[index], instruction));
}
