import fc from 'fast-check';
import { item, setItem } from 'pentaglot/runtime/ring';
import t from 'tap';
import { withHost } from '../../../dist/runtime/host/host.js';
import { property } from '../../support/property.js';

// More long strings than are remembered, most of them alike.
const LENGTHS = [300, 16_383, 16_384, 20_001, 20_001, 20_001, 20_001, 20_001, 20_001];

const which = fc.nat(LENGTHS.length - 1);
const step = fc.record({
  action: fc.constantFrom('write', 'write', 'read', 'copy', 'compare'),
  target: which,
  source: which,
  start: fc.oneof(fc.constant(0), fc.nat(20_000)),
  count: fc.integer({ min: 1, max: 70 }),
  letter: fc.constantFrom(' ', 'a', '\0', '\xff'),
});

function followsModel(steps) {
  const texts = LENGTHS.map((length) => ' '.repeat(length));
  const models = LENGTHS.map((length) => Buffer.alloc(length, ' '));
  const agrees = (index) => texts[index] === models[index].toString('latin1');

  for (const { action, target, source, start, count, letter } of steps) {
    const model = models[target];
    const offsets = Array.from({ length: count }, (_, each) => (start + each) % model.length);
    if (action === 'write') {
      for (const offset of offsets) {
        texts[target] = setItem(texts[target], offset + 1, letter);
        model[offset] = letter.charCodeAt(0);
      }
    } else if (action === 'read') {
      const isRight = (offset) => item(texts[target], offset + 1).charCodeAt(0) === model[offset];
      if (!offsets.every(isRight)) return false;
    } else if (action === 'copy') {
      texts[target] = texts[source];
      models[target] = Buffer.from(models[source]);
    } else if (!agrees(target)) {
      return false;
    }
  }
  return texts.every((_, index) => agrees(index));
}

property(
  t,
  'long strings agree with arrays of bytes, whichever is written, read or copied next',
  100,
  [fc.array(step, { minLength: 30, maxLength: 60 })],
  (steps) => withHost({ state: new Map() }, () => followsModel(steps)),
);
