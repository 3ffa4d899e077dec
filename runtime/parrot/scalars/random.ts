import { perInstance } from '../../host/host.js';
import { keyIndex } from '../aggregates/key.js';
import type { Int } from '../numbers/int.js';
import { type KeyOperand, Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';

const generator = perInstance(() => new Random());

export const RandomType: PmcType = { name: 'Random', id: 4, create: generator };

const MULTIPLIER = 0x5deece66dn;
const INCREMENT = 0xbn;

/** C's `drand48` family, so that a program prints what it did on Parrot, seeded or not. */
class Random extends Pmc {
  readonly type = RandomType;
  private state = 0n;

  private next(): bigint {
    return (this.state = BigInt.asUintN(48, this.state * MULTIPLIER + INCREMENT));
  }

  override setInteger(seed: Int): void {
    this.state = (BigInt.asUintN(32, BigInt(seed)) << 16n) | 0x330en;
  }

  override getInteger(): Int {
    return Number(BigInt.asIntN(32, this.next() >> 16n));
  }

  override getNumber(): number {
    return Number(this.next()) / 2 ** 48;
  }

  override getIntegerKeyed(limit: KeyOperand): Int {
    return Math.trunc(keyIndex(limit) * this.getNumber()) + 0;
  }
}
