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

// Ring's own machine gives R5 for the first, and loses the assignment of the second.
t.test('a holder that a call replaces', async (t) => {
  const attribute = await run(
    'attribute.ring',
    `box = new Box
    change(box.items, box)
    see box.items
    func change items, holder
      holder = new Box
      items[1] += 6
      see items
    class Box items = [1, 2]`,
  );
  t.equal(attribute.stdout, '7\n2\n1\n2\n', 'a parameter keeps the list that it was given');

  const item = await run(
    'item.ring',
    `items = [1, 2]
    items[2] = change(items)
    see items
    func change holder
      holder = 4:6
      return 9`,
  );
  t.equal(item.stdout, '4\n9\n6\n', 'a waiting assignment goes to the new list');
});

// Ring's own machine adds to the new list, and prints 7, 8, 9 and 3.
t.test('an operand keeps the list that a later call replaces', async (t) => {
  const { stdout } = await run(
    'operand.ring',
    `items = [1, 2]
    sum = items + change()
    see sum
    func change
      items = [7, 8, 9]
      return 3`,
  );
  t.equal(stdout, '1\n2\n3\n');
});

t.test('the variable of a loop that an error left no longer changes the item', async (t) => {
  const { stdout } = await run(
    'left.ring',
    `items = [5, 6]
    try
      for item in items raise("stop") next
    catch
    done
    item = 0
    see items`,
  );
  t.equal(stdout, '5\n6\n');
});

// In Ring's own machine, `self` then means the other object.
t.test('a swapped object is the self of its methods', async (t) => {
  const classes = `
    class Counter count = 0
      func bump() self.count++
      func become(other) swap(self, other) return count
    class Label text = "label"`;
  const later = await run(
    'later.ring',
    `one = new Counter other = new Counter
    swap(one, other)
    one.bump()
    see [one.count, other.count]${classes}`,
  );
  t.equal(later.stdout, '1\n0\n');

  const midway = await run(
    'midway.ring',
    `counter = new Counter
    try counter.become(new Label) catch ? cCatchError done
    ? counter.text${classes}`,
  );
  t.equal(midway.stdout, 'Error (R24) : Using uninitialized variable: count\nlabel\n');
});

// Ring's own machine calls it once.
t.test('an update through operator reads the item, and then stores it', async (t) => {
  const { stdout } = await run(
    'update.ring',
    `row = new Row
    row[2] += 5
    see row.cells
    class Row cells = [1, 2]
      func operator(sign, position)
        ? sign + position
        return &cells[position]`,
  );
  t.equal(stdout, '[]2\n[]2\n1\n7\n');
});
