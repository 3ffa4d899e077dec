import fc from 'fast-check';
import { copyOf, itemFor, listOf, remainder, setItem } from 'pentaglot/runtime/ring';
import t from 'tap';
import { property } from '../../support/property.js';

const plain = (value) => (typeof value === 'object' ? value.items.map(plain) : value);

t.test('a flat list lends its array to a copy until either is written', async (t) => {
  const original = listOf(1, 2, 3, 4);
  const [first, second] = [copyOf(original), copyOf(original)];
  t.equal(first.items, original.items);
  setItem(first, 1, 9);
  original.push(5);
  t.same([original, first, second].map(plain), [
    [1, 2, 3, 4, 5],
    [9, 2, 3, 4],
    [1, 2, 3, 4],
  ]);
});

const key = fc.constantFrom(...'abcdefghijklABC');
const step = fc.tuple(
  fc.constantFrom('read', 'write', 'rename', 'grow', 'remove'),
  key,
  fc.nat(20),
);

property(
  t,
  'the index of keys agrees with a search, whatever changes by position',
  200,
  [fc.array(step, { minLength: 40, maxLength: 120 })],
  (steps) => {
    const [list, model] = [listOf(), []];
    const search = (name) =>
      model.find((pair) => pair.length === 2 && pair[0].toLowerCase() === name.toLowerCase()) ??
      model[model.push([name, '']) - 1];
    for (const [action, name, number] of steps) {
      const at = number % model.length;
      if (action === 'read' && itemFor(list, name) !== search(name)[1]) return false;
      if (action === 'write') setItem(list, name, (search(name)[1] = number));
      if (Number.isNaN(at)) continue;
      if (action === 'rename') setItem(list.items[at], 1, (model[at][0] = name));
      if (action === 'grow') list.items[at].push(model[at][model[at].push(0) - 1]);
      if (action === 'remove') [list.edit(), model].forEach((items) => items.splice(at, 1));
    }
    return JSON.stringify(plain(list)) === JSON.stringify(model);
  },
);

const operand = fc.oneof(
  fc.maxSafeInteger(),
  fc.integer(),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);

property(
  t,
  "remainder is C's fmod",
  2000,
  [operand, operand],
  (left, right) => right === 0 || Object.is(remainder(left, right), left % right),
);
