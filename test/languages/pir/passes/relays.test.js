// A recursion that branches answers its base case without a call.
import t from 'tap';
import { load, sideBySide } from '../../../support/programs.js';

const sub = (...lines) => `.sub f\n.param int n\n${lines.join('\n')}\n.end\n`;
const BRANCHES = ['dec n', '$I0 = f(n)', '$I1 = f(0)', '$I0 += $I1', '.return ($I0)'];
const BASE_FIRST = sub('if n > 0 goto more', '.return (1)', 'more:', ...BRANCHES);
const BASE_LAST = sub('if n <= 0 goto base', ...BRANCHES, 'base:', '.return (1)');
const NO_RELAY = sub('$I9 = n', 'if $I9 > 0 goto more', '.return (1)', 'more:', ...BRANCHES);

const hasRelay = (source) => sideBySide('prog.pir', source).includes('function f$(');

t.ok(hasRelay(BASE_FIRST));
t.ok(hasRelay(BASE_LAST));
t.notOk(hasRelay(NO_RELAY), 'the test must come first');
t.notOk(hasRelay(sub('if n goto more', '.return ()', 'more: dec n', 'f(n)')), 'a chain has none');

/** The greatest argument that stays within the limit on recursion. */
function deepest(t, f) {
  for (let n = 990; ; n++) {
    try {
      f(n + 1);
    } catch (error) {
      t.match(error.message, 'maximum recursion depth exceeded');
      return n;
    }
  }
}

t.test('results and the limit on recursion are the same', async (t) => {
  const options = { executable: false };
  const limit = deepest(t, (await load('prog.pir', NO_RELAY, options)).f);
  for (const source of [BASE_FIRST, BASE_LAST]) {
    const { f } = await load('prog.pir', source, options);
    t.same([f(0), f(1), f(20)], [1, 2, 21]);
    t.equal(deepest(t, f), limit);
  }
});
