import { perInstance } from '../../host/host.js';
import { toInt } from '../../libc/casts.js';
import type { Value } from '../value.js';
import { BAD_RANGE, complain, numberArgument } from './arguments.js';
import type { BuiltInTable } from './table.js';

const MODULUS = 2 ** 31 - 1;
const LONG_LAG = 31;
const SHORT_LAG = 3;
const WARM_UP = 310;

/** The additive generator of the GNU C library, so that a seed gives what it gives on Linux. */
class Generator {
  private readonly words = new Int32Array(LONG_LAG);
  private rear = 0;

  constructor(seed: number) {
    this.words[0] = seed || 1;
    for (let index = 1; index < LONG_LAG; index++) {
      this.words[index] = (16807 * this.words[index - 1]) % MODULUS;
    }
    for (let count = 0; count < WARM_UP; count++) this.next();
  }

  next(): number {
    const front = (this.rear + SHORT_LAG) % LONG_LAG;
    this.words[front] += this.words[this.rear];
    this.rear = (this.rear + 1) % LONG_LAG;
    return this.words[front] >>> 1;
  }
}

const state = perInstance(() => ({ generator: new Generator(Math.random() * MODULUS) }));

export function random(limit?: Value): number {
  const drawn = state().generator.next();
  if (limit === undefined) return drawn;
  const bound = toInt(numberArgument('random', limit));
  return bound >= 0 ? drawn % (bound + 1) : 0 - (drawn % (1 - bound));
}

export function srandom(value: Value): string {
  const seed = toInt(numberArgument('srandom', value));
  if (seed < 0) complain('srandom', BAD_RANGE);
  state().generator = new Generator(seed);
  return '';
}

export function randomize(limit: Value = Number.MAX_SAFE_INTEGER): number | string {
  const bound = Math.trunc(numberArgument('randomize', limit));
  return bound === 0 ? '' : Math.floor(Math.random() * (Math.abs(bound) + 1));
}

export const RANDOM_FUNCTIONS: BuiltInTable = {
  random: {
    run: random,
    takes: 'limit?: number',
    gives: 'number',
    about: 'An integer from 0 to the limit, both included; with no limit, one of 31 bits.',
  },
  srandom: {
    run: srandom,
    takes: 'seed: number',
    gives: 'string',
    about: 'Seeds `random`, which then gives the numbers that Ring gives on Linux.',
  },
  randomize: {
    run: randomize,
    takes: 'limit?: number',
    gives: 'number|string',
    about: 'Like `random`, with 53 bits and no seed.',
  },
};
