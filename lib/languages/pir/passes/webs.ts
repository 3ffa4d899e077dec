// Splits each register of one type into webs: the writes and reads that share values. A register
// that is used for two things can then have a different form for each.
import { flatMap } from '../../../structures/collections.js';
import { writesOf } from '../instructions.js';
import type { Instruction, Operand, Register } from '../ir.js';
import type { RegisterType } from '../opcodes/opcode.js';
import { type BasicBlock, successorsOf, usesOf } from './blocks.js';

export class BaseWeb<Site> {
  private merged: this | undefined;
  readonly writers: Site[] = [];
  readonly readers: Site[] = [];
  /** It must keep its form: a handler may read it, or it is written along with other registers. */
  isFixed = false;
  /** It comes into some block from another. */
  crossesBlocks = false;

  constructor(readonly register: Register) {}

  get root(): this {
    let root = this.merged ?? this;
    while (root.merged) root = root.merged = root.merged.merged ?? root.merged;
    return root;
  }

  merge(other: this): void {
    if (this.root !== other.root) this.root.merged = other.root;
  }
}

export interface BaseSite<Web> {
  instruction: Instruction;
  /** A web that is read twice is here twice. */
  reads: Web[];
  /** Of the one register that an opcode writes. */
  write?: Web;
}

/** How a pass makes webs and sites with room for facts of its own. */
export interface WebMaker<Web, Site> {
  type: RegisterType;
  newWeb(register: Register): Web;
  /** What it returns is called for each of the block's instructions, in order. */
  enter(block: BasicBlock): (instruction: Instruction, reads: Web[]) => Site;
}

export interface Webs<Web, Site> {
  sites: Site[];
  /** What the registers hold when the sub starts. */
  initial: Map<Register, Web>;
}

/** The web of an opcode's input, if that is a register of the webs' type. */
export function webOf<Web extends BaseWeb<unknown>>(
  input: Operand,
  { reads }: BaseSite<Web>,
): Web | undefined {
  return reads.find(({ register }) => register === input);
}

export function byRegister<Web extends BaseWeb<unknown>>(webs: Web[]): Map<Register, Web> {
  const map = new Map<Register, Web>();
  for (const web of webs) map.set(web.register, web);
  return map;
}

/** @param blocks with the live registers of the maker's type */
export function findWebs<Web extends BaseWeb<Site>, Site extends BaseSite<Web>>(
  blocks: BasicBlock[],
  maker: WebMaker<Web, Site>,
): Webs<Web, Site> {
  const isWanted = ({ type }: Register): boolean => type === maker.type;
  const incoming = blocks.map(({ live }) => [...live].map(maker.newWeb));
  const readByHandlers = new Set(flatMap(blocks, ({ isEntry, live }) => (isEntry ? live : [])));
  const fixed: Web[] = [];
  const sites: Site[] = [];
  // What an earlier block has left here is never read, as it is not live.
  const current = new Map<Register, Web>();
  const currentWeb = (register: Register): Web => current.get(register) as Web;

  function addWrites(site: Site): void {
    const written = writesOf(site.instruction);
    if (!written.some(isWanted)) return;
    const isAlone = site.instruction.kind === 'op' && written.length === 1;
    const kept = isAlone ? undefined : byRegister(site.reads);
    for (const register of written) {
      if (!isWanted(register)) continue;
      const web = maker.newWeb(register);
      const old = kept?.get(register);
      if (old) web.merge(old);
      if (isAlone) site.write = web;
      if (!isAlone || readByHandlers.has(register)) fixed.push(web);
      current.set(register, web);
    }
  }

  for (const block of blocks) {
    for (const web of incoming[block.index]) {
      current.set(web.register, web);
      if (readByHandlers.has(web.register)) fixed.push(web);
    }
    const newSite = maker.enter(block);
    for (const instruction of block.code) {
      const site = newSite(instruction, usesOf(instruction, isWanted).map(currentWeb));
      addWrites(site);
      sites.push(site);
    }
    for (const { index } of successorsOf(block)) {
      for (const web of incoming[index]) web.merge(currentWeb(web.register));
    }
  }

  for (const web of fixed) web.root.isFixed = true;
  for (const webs of incoming) for (const web of webs) web.root.crossesBlocks = true;
  sites.forEach(joinRoots);
  return { sites, initial: byRegister(incoming[0].map(({ root }) => root)) };
}

function joinRoots<Web extends BaseWeb<Site>, Site extends BaseSite<Web>>(site: Site): void {
  const { reads } = site;
  for (let index = 0; index < reads.length; index++) {
    const { readers } = (reads[index] = reads[index].root);
    if (readers.at(-1) !== site) readers.push(site);
  }
  site.write = site.write?.root;
  site.write?.writers.push(site);
}
