// Random Ring programs that store, pass and change nested lists. A list of depth 1 holds numbers,
// and a deeper one holds two or more lists of the next depth, so no program has an error.
import fc from 'fast-check';

/** The depth of each variable. */
export const GLOBALS = { a: 3, b: 3, c: 2 };
export const LOCALS = { x: 3, y: 2 };
const PARAMETER = { p: 2 };

const digit = fc.nat(9);
const position = fc.integer({ min: 1, max: 2 });
const node = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields });

function places(variables, depth) {
  const deepEnough = Object.entries(variables).filter(([, own]) => own >= depth);
  return fc.oneof(
    ...deepEnough.map(([name, own]) => {
      const path = fc.tuple(...Array(own - depth).fill(position));
      return node('place', { name: fc.constant(name), path });
    }),
  );
}

function literals(item) {
  return node('literal', { items: fc.tuple(item, item) });
}

function constants(depth) {
  return depth === 0 ? node('number', { value: digit }) : literals(constants(depth - 1));
}

function values(variables, depth) {
  if (depth === 0) return constants(0);
  const place = places(variables, depth);
  // Ring builds a literal inside the variable that receives it; a call keeps the two apart.
  const built = literals(depth === 1 ? constants(0) : places(variables, depth - 1));
  return fc.oneof(
    { arbitrary: place, weight: 3 },
    constants(depth),
    node('reverse', { list: place }),
    node('identity', { list: fc.oneof(place, built) }),
  );
}

/** @param own the variables whose lists may be replaced: no parameter points into the others */
function blocks(variables, own, callees) {
  const atEachDepth = (make) => fc.oneof(...[1, 2, 3].map(make));
  const assign = atEachDepth((depth) =>
    node('assign', { target: places(own, depth), value: values(variables, depth) }),
  );
  const append = atEachDepth((depth) =>
    node('append', {
      target: places(variables, depth),
      value: values(variables, depth - 1),
      usesAdd: fc.boolean(),
    }),
  );
  const simple = fc.oneof(
    { arbitrary: assign, weight: 3 },
    append,
    node('setNumber', { target: places(variables, 1), position, value: digit }),
    node('incrementEach', { target: places(variables, 1) }),
    node('appendToEach', { target: places(variables, 2), value: digit }),
    atEachDepth((depth) => node('swap', { target: places(own, depth) })),
    atEachDepth((depth) => node('show', { list: places(variables, depth) })),
    ...callees.map((name) => node('call', { name: fc.constant(name), target: places(own, 2) })),
  );
  const twice = node('twice', { body: fc.array(simple, { maxLength: 3 }) });
  const statement = fc.oneof({ arbitrary: simple, weight: 6 }, twice);
  return fc.array(statement, { minLength: 3, maxLength: 8 });
}

const OWN = { ...PARAMETER, ...LOCALS };

export const programs = fc.record({
  main: blocks(GLOBALS, GLOBALS, ['outer', 'inner']),
  outer: blocks({ ...OWN, ...GLOBALS }, OWN, ['inner']),
  inner: blocks({ ...OWN, ...GLOBALS }, OWN, []),
});

/** What a variable holds at first. */
export function firstValue(depth, mark = 1) {
  return depth === 0 ? mark : [0, 1].map((half) => firstValue(depth - 1, 2 * mark + half));
}
