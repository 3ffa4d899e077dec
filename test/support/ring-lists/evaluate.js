// What such a program prints, by Ring's two rules alone: storing a list copies it, and a parameter
// is the caller's own variable or item. A slot is an array and an index into it.
import { firstValue, GLOBALS, LOCALS } from './generate.js';

function declare(variables) {
  const slots = Object.entries(variables).map(([name, depth]) => [name, [[firstValue(depth)], 0]]);
  return Object.fromEntries(slots);
}

export function evaluate(program) {
  const globals = declare(GLOBALS);
  let output = '';

  function runBlock(block, scope) {
    const read = ([holder, index]) => holder[index];
    const slotOf = ({ name, path }) =>
      path.reduce((slot, position) => [read(slot), position - 1], scope[name]);
    const run = (node) => rules[node.kind](node);
    const stored = (node) => structuredClone(run(node));

    const rules = {
      number: ({ value }) => value,
      place: (place) => read(slotOf(place)),
      literal: ({ items }) => items.map(stored),
      reverse: ({ list }) => stored(list).reverse(),
      identity: ({ list }) => run(list),
      assign({ target, value }) {
        const [holder, index] = slotOf(target);
        holder[index] = stored(value);
      },
      append: ({ target, value }) => run(target).push(stored(value)),
      setNumber: ({ target, position, value }) => (run(target)[position - 1] = value),
      incrementEach: ({ target }) => run(target).forEach((_, index, list) => list[index]++),
      appendToEach: ({ target, value }) => run(target).forEach((row) => row.push(value)),
      swap({ target }) {
        const list = run(target);
        [list[0], list[1]] = [list[1], list[0]];
      },
      show: ({ list }) => (output += JSON.stringify(run(list))),
      call: ({ name, target }) =>
        runBlock(program[name], { ...globals, ...declare(LOCALS), p: slotOf(target) }),
      twice: ({ body }) => [...body, ...body].forEach(run),
    };
    block.forEach(run);
  }

  runBlock(program.main, globals);
  return output + JSON.stringify(Object.values(globals).map(([holder]) => holder[0]));
}
