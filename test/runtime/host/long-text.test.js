// A long text is cut in pieces by our own code, which must agree with the engine's.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import t from 'tap';
import { replaceEach, replaceText, splitText } from '../../../dist/runtime/host/long-text.js';
import { property } from '../../support/property.js';

const LONG = 2 ** 20 + 1;

function word(minLength, maxLength) {
  return fc.string({ unit: fc.constantFrom('a', 'b', '%'), minLength, maxLength });
}

const longText = fc
  .tuple(word(0, 3), word(1, 40), word(0, 3))
  .map(([start, middle, end]) => start + middle.repeat(Math.ceil(LONG / middle.length)) + end);
const pattern = fc.constantFrom(/a+/g, /a?b/g, /%([^])/g);

// `deepEqual` would print a million parts.
const areSame = (ours, theirs) => JSON.stringify(ours) === JSON.stringify(theirs);

property(t, 'split', 15, [longText, fc.oneof(word(0, 3), pattern)], (text, separator) => {
  assert.ok(areSame(splitText(text, separator), text.split(separator)));
});

property(t, 'replace a text', 15, [longText, word(1, 3), word(0, 2)], (text, sought, other) => {
  assert.ok(areSame(replaceText(text, sought, other), text.replaceAll(sought, other)));
});

property(t, 'replace each match', 8, [longText, pattern], (text, sought) => {
  const mark = (found) => `<${found}>`;
  assert.ok(areSame(replaceEach(text, sought, mark), text.replace(sought, mark)));
});
