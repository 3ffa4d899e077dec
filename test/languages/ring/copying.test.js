// The compiler drops the copies that it can prove unseen; the evaluator makes every one.
import assert from 'node:assert/strict';
import t from 'tap';
import { run } from '../../support/programs.js';
import { property } from '../../support/property.js';
import { evaluate } from '../../support/ring-lists/evaluate.js';
import { programs } from '../../support/ring-lists/generate.js';
import { sourceOf } from '../../support/ring-lists/source.js';

property(t, 'copying and aliasing of lists', 100, [programs], async (program) => {
  const source = sourceOf(program);
  const { stdout } = await run('lists.ring', source);
  assert.equal(stdout, evaluate(program), source);
});
