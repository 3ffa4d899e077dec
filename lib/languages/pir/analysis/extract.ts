// Gives a sub the instructions that can be reached from its entry. In PASM, subs may share some.
import type { Position } from '../../../source/source-set.js';
import {
  addressesIn,
  fallsThrough,
  placesOfLabels,
  readsOf,
  targetsOf,
  writesOf,
} from '../instructions.js';
import type { Instruction, Label, Sub } from '../ir.js';
import type { FileScope } from './file-scope.js';
import { linkComputedJumps } from './jumps.js';
import { settleParams } from './spelt-params.js';
import type { Translator } from './statements.js';
import { expandWholeFrameOps } from './whole-frame.js';

export class Extractor {
  private readonly places: Map<Label, number>;
  /** For each instruction, where the last search to reach it began. No two begin at one place. */
  private readonly reachedFrom: number[];

  constructor(
    private readonly translated: Translator,
    private readonly file: FileScope,
  ) {
    this.reachedFrom = translated.code.map(() => -1);
    this.places = placesOfLabels(translated.code);
  }

  /** In constructs, with the lexicals before it. */
  private sizeAt(index: number): number {
    const { code, lexicals } = this.translated;
    const own = 1 + readsOf(code[index]).length + writesOf(code[index]).length;
    return own + lexicals.at(index).length;
  }

  /** In the order in which a search that prefers to fall through meets them. */
  private reachableFrom(start: number, pos: Position): number[] {
    const { code } = this.translated;
    const { places, reachedFrom } = this;
    const reached: number[] = [];
    const pending = [start];
    for (let index; (index = pending.pop()) !== undefined;) {
      for (let goesOn = true; goesOn && reachedFrom[index] !== start; index++) {
        if (reachedFrom[index] >= 0) this.file.repeat(this.sizeAt(index), pos);
        reachedFrom[index] = start;
        reached.push(index);
        const instruction: Instruction = code[index];
        // A label is missing where its statement had a fault.
        for (const label of targetsOf(instruction)) pending.push(places.get(label) ?? index);
        for (const label of addressesIn(instruction)) pending.push(places.get(label) ?? index);
        goesOn = fallsThrough(instruction);
      }
    }
    return reached;
  }

  /** @param entry its label, in PASM */
  fill(sub: Sub, entry?: Label): void {
    const { code, lexicals, params } = this.translated;
    const start = (entry && this.places.get(entry)) ?? 0;
    const reached = this.reachableFrom(start, sub.pos);
    const declaredAt = entry ? reached : [...lexicals.keys()];
    sub.lexicals = new Map(declaredAt.flatMap((index) => lexicals.at(index)));
    sub.params = params;

    const instructions = reached.sort((a, b) => a - b).map((index) => code[index]);
    if (entry && reached[0] !== start) {
      instructions.unshift({ kind: 'goto', pos: sub.pos, target: entry });
    }
    sub.code = expandWholeFrameOps(linkComputedJumps(instructions), params, this.file);
    settleParams(sub, code[entry ? start + 1 : start]);
  }
}
