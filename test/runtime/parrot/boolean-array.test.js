// A ResizableBooleanArray packs its bits and moves its start. A plain array is the model.
import fc from 'fast-check';
import t from 'tap';
import { outputOfPir } from '../../support/programs.js';
import { property } from '../../support/property.js';

const repeated = (times, step) => Array.from({ length: times }, step).flat();
const bitOf = (pattern, place) => (pattern >> place) & 1;

/** Each changes the model, and gives the instructions that do the same to $P0. */
const EDITS = {
  push: (bits, count, pattern) =>
    repeated(count, (_, place) => {
      bits.push(bitOf(pattern, place));
      return `push $P0, ${bits.at(-1)}`;
    }),
  unshift: (bits, count, pattern) =>
    repeated(count, (_, place) => {
      bits.unshift(bitOf(pattern, place));
      return `unshift $P0, ${bits[0]}`;
    }),
  shift: (bits, count) => bits.splice(0, count).map(() => '$I0 = shift $P0'),
  pop: (bits, count) => bits.splice(-count).map(() => '$I0 = pop $P0'),
  resize(bits, count) {
    const resized = repeated(2 * count, (_, place) => bits[place] ?? 0);
    bits.splice(0, Infinity, ...resized);
    return [`$P0 = ${bits.length}`];
  },
  delete(bits, place) {
    bits.splice(place, 1);
    return [`delete $P0[${place}]`];
  },
  splice(bits, count, pattern) {
    const place = pattern % (bits.length + 1);
    const removed = pattern % 37;
    const added = repeated(count, (_, each) => bitOf(pattern, each));
    bits.splice(place, removed, ...added);
    return [`$P1 = split "", "${added.join('')}"`, `splice $P0, $P1, ${place}, ${removed}`];
  },
};

const edit = fc.tuple(
  fc.constantFrom(...Object.keys(EDITS)),
  fc.integer({ min: 1, max: 70 }),
  fc.nat(),
);

property(
  t,
  'random edits',
  40,
  [fc.array(edit, { minLength: 8, maxLength: 20 })],
  async (edits) => {
    const bits = [];
    const instructions = ["$P0 = new 'ResizableBooleanArray'"];
    let expected = '';
    for (const [name, count, pattern] of edits) {
      instructions.push(...EDITS[name](bits, count, pattern), '$S0 = join "", $P0', 'say $S0');
      expected += `${bits.join('')}\n`;
    }
    return (await outputOfPir(instructions)) === expected;
  },
);
