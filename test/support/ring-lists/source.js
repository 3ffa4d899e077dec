import { firstValue, GLOBALS, LOCALS } from './generate.js';

const HELPERS = `func identity given
return given
func show shown
if isnumber(shown) see shown return ok
see "["
for index = 1 to len(shown)
if index > 1 see "," ok
show(shown[index])
next
see "]"
`;

const WRITERS = {
  number: ({ value }) => value,
  place: ({ name, path }) => name + path.map((position) => `[${position}]`).join(''),
  literal: ({ items }) => `[${items.map(write).join(', ')}]`,
  reverse: ({ list }) => `reverse(${write(list)})`,
  identity: ({ list }) => `identity(${write(list)})`,
  assign: ({ target, value }) => `${write(target)} = ${write(value)}`,
  append: ({ target, value, usesAdd }) =>
    usesAdd ? `add(${write(target)}, ${write(value)})` : `${write(target)} + ${write(value)}`,
  setNumber: ({ target, position, value }) => `${write(target)}[${position}] = ${value}`,
  incrementEach: ({ target }) => `for count in ${write(target)} count++ next`,
  appendToEach: ({ target, value }) => `for row in ${write(target)} row + ${value} next`,
  swap: ({ target }) => `swap(${write(target)}, 1, 2)`,
  show: ({ list }) => `show(${write(list)})`,
  call: ({ name, target }) => `${name}(${write(target)})`,
  twice: ({ body }) => ['for pass = 1 to 2', ...body.map(write), 'next'].join('\n'),
};

function write(node) {
  return WRITERS[node.kind](node);
}

function routine(variables, body) {
  const declarations = Object.entries(variables).map(
    ([name, depth]) => `${name} = ${JSON.stringify(firstValue(depth))}`,
  );
  return [...declarations, ...body.map(write)].join('\n');
}

export function sourceOf({ main, outer, inner }) {
  return [
    routine(GLOBALS, main),
    `show([${Object.keys(GLOBALS)}])`,
    'func outer p',
    routine(LOCALS, outer),
    'func inner p',
    routine(LOCALS, inner),
    HELPERS,
  ].join('\n');
}
