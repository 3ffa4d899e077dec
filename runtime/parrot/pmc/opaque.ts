import { Pmc } from './pmc.js';
import type { PmcType } from './type.js';

/** A PMC that has nothing but its type, and so its methods. */
export class Opaque extends Pmc {
  constructor(readonly type: PmcType) {
    super();
  }
}
