import fc from 'fast-check';
import t from 'tap';
import * as b from '../../dist/lib/emit/builders.js';
import { compileFragment } from '../../dist/lib/emit/fragment.js';
import { Output } from '../../dist/lib/emit/program.js';
import { Compilation } from '../../dist/lib/source/compilation.js';
import { Block, FlowGraph, structure } from '../../dist/lib/flow/index.js';
import { property } from '../support/property.js';

const STEPS = 200;

// A graph is a list of { isSilent, exit, targets }; the target past the last block is the end.

function compileGraph(blocks) {
  const output = new Output();
  const { runtime } = output;
  const graph = new FlowGraph();
  const labels = [...blocks.map((_, index) => new Block(`L${index}`)), graph.end];
  blocks.forEach(({ isSilent, exit, targets }, index) => {
    const to = targets.map((target) => labels[target % labels.length]);
    graph.place(labels[index]);
    if (!isSilent) graph.add(b.statement(runtime.call('visit', [b.number(index)])));
    if (exit === 'jump') graph.jump(to[0]);
    if (exit === 'branch') {
      graph.jumpIf(runtime.call('choose', [b.number(index), b.number(2)]), to[0]);
    }
    if (exit === 'switch') {
      const cases = to.map((block, value) => ({ test: b.number(value), to: block }));
      graph.jumpOn(runtime.call('choose', [b.number(index), b.number(to.length + 1)]), cases);
    }
    if (exit === 'stop') {
      graph.add(b.returns(b.string('stop')));
      graph.stop();
    }
  });
  return compileFragment(
    [...structure(graph, output.names), b.returns(b.string('end'))],
    output,
    new Compilation({ language: 'pir' }),
  );
}

function walkGraph(blocks, { visit, choose }) {
  for (let index = 0; index < blocks.length;) {
    const { isSilent, exit, targets } = blocks[index];
    if (!isSilent) visit(index);
    if (exit === 'stop') return 'stop';
    let target;
    if (exit === 'jump') target = targets[0];
    if (exit === 'branch' && choose(index, 2)) target = targets[0];
    if (exit === 'switch') target = targets[choose(index, targets.length + 1)];
    index = target === undefined ? index + 1 : target % (blocks.length + 1);
  }
  return 'end';
}

function trace(run, seed, steps = STEPS) {
  const path = [];
  let state = seed;
  const record = (event) => {
    if (path.push(event) > steps) throw path;
  };
  const choose = (index, count) => {
    record(`?${index}`);
    state = (Math.imul(state, 1103515245) + 12345) | 0;
    return (state >>> 16) % count;
  };
  try {
    path.push(run({ visit: record, choose }));
  } catch (thrown) {
    if (thrown !== path) throw thrown;
  }
  return path.join(' ');
}

function takesTheSamePaths(blocks, steps) {
  const compiled = compileGraph(blocks);
  return [1, 2, 3, 4, 5, 6].every(
    (seed) =>
      trace(compiled, seed, steps) === trace((hooks) => walkGraph(blocks, hooks), seed, steps),
  );
}

/** A block that jumps back must be heard, or a loop might never end. */
function audible(blocks) {
  return blocks.map((block, index) => {
    const jumpsBack = block.exit === 'jump' && block.targets[0] % (blocks.length + 1) <= index;
    return { ...block, isSilent: block.isSilent && !jumpsBack };
  });
}

const anyBlock = fc.record({
  isSilent: fc.boolean(),
  exit: fc.constantFrom(
    'fall',
    'jump',
    'jump',
    'branch',
    'branch',
    'branch',
    'branch',
    'switch',
    'stop',
  ),
  targets: fc.array(fc.noBias(fc.nat(1000)), { minLength: 1, maxLength: 4 }),
});

property(
  t,
  'random graphs, irreducible ones too, keep their paths',
  1500,
  [fc.array(anyBlock, { minLength: 1, maxLength: 30, size: 'max' }).map(audible)],
  (blocks) => takesTheSamePaths(blocks),
);

t.test('thousands of labels', async (t) => {
  const many = (exit, targetOf) =>
    Array.from({ length: 5000 }, (_, index) => ({ exit, targets: [targetOf(index)] }));
  t.ok(takesTheSamePaths(many('branch', () => 5000)), 'all jump to the end');
  t.ok(
    takesTheSamePaths(
      many('branch', (index) => Math.min(index + 2, 5000)),
      20000,
    ),
    'each skips the next',
  );
  t.ok(
    takesTheSamePaths(
      many('branch', (index) => index),
      20000,
    ),
    'each is a loop',
  );
  t.ok(
    takesTheSamePaths(
      many('branch', (index) => (index * 7919) % 5000),
      2000,
    ),
    'they jump anywhere',
  );
  t.ok(
    takesTheSamePaths(
      many('branch', (index) => 4999 - index),
      2000,
    ),
    'they nest thousands deep',
  );
});
