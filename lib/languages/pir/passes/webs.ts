// Splits each register of one type into webs: the writes and reads that share values. A register
// that is used for two things can then have a different form for each.
import { copyOf, flatMap, mapFrom } from '../../../structures/collections.js';
import { writesOf } from '../instructions.js';
import type { Instruction, Register } from '../ir.js';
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
  reads: Map<Register, Web>;
  /** Of the one register that an opcode writes. */
  write?: Web;
}

/** How a pass makes webs and sites with room for facts of its own. */
export interface WebMaker<Web, Site> {
  type: RegisterType;
  newWeb(): Web;
  /** What it returns is called for each of the block's instructions, in order. */
  enter(block: BasicBlock): (site: BaseSite<Web>) => Site;
}

export interface Webs<Web, Site> {
  sites: Site[];
  /** What the registers hold when the sub starts. */
  initial: Map<Register, Web>;
}

/** @param blocks with the live registers of the maker's type */
export function findWebs<Web extends BaseWeb<Site>, Site extends BaseSite<Web>>(
  blocks: BasicBlock[],
  maker: WebMaker<Web, Site>,
): Webs<Web, Site> {
  const isWanted = ({ type }: Register): boolean => type === maker.type;
  const incoming = blocks.map(({ live }) => mapFrom(live, () => maker.newWeb()));
  const fixed: Web[] = [];
  const readByHandlers = new Set(flatMap(blocks, ({ isEntry, live }) => (isEntry ? live : [])));
  const sites = flatMap(blocks, (block) => {
    const current = copyOf(incoming[block.index]);
    const newSite = maker.enter(block);
    const inBlock = block.code.map((instruction) => {
      const used = usesOf(instruction).filter(isWanted);
      const reads = mapFrom(used, (register) => current.get(register) as Web);
      const site = newSite({ instruction, reads });
      const written = writesOf(instruction);
      for (const register of written.filter(isWanted)) {
        const [old, web] = [reads.get(register), maker.newWeb()];
        if (instruction.kind === 'op' && written.length === 1) site.write = web;
        else if (old) web.merge(old);
        if (!site.write || readByHandlers.has(register)) fixed.push(web);
        current.set(register, web);
      }
      return site;
    });
    for (const successor of successorsOf(block)) {
      for (const [register, web] of incoming[successor.index]) {
        web.merge(current.get(register) as Web);
      }
    }
    for (const [register, web] of incoming[block.index]) {
      if (readByHandlers.has(register)) fixed.push(web);
    }
    return inBlock;
  });

  for (const web of fixed) web.root.isFixed = true;
  for (const webs of incoming) for (const web of webs.values()) web.root.crossesBlocks = true;
  for (const site of sites) {
    toRoots(site.reads);
    for (const web of site.reads.values()) web.readers.push(site);
    site.write = site.write?.root;
    site.write?.writers.push(site);
  }
  return { sites, initial: toRoots(incoming[0]) };
}

function toRoots<Web extends BaseWeb<unknown>>(webs: Map<Register, Web>): Map<Register, Web> {
  for (const [register, web] of webs) webs.set(register, web.root);
  return webs;
}
