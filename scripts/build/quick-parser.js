// A Peggy plugin that rewrites the generated parser, to the same effect in under half the time.
import { CODES, firstBytesOf, isInClass } from './first-bytes.js';
import { hoistRules } from './hoist-rules.js';
import { rulesWithUnusedLists } from './unused-lists.js';

const NO_BYTE = CODES.at(-1);
const END = NO_BYTE + 1;

const HELPERS = `function peg$codesOf(input) {
  const codes = new Uint16Array(input.length + 1);
  for (let at = 0; at < input.length; at++) codes[at] = Math.min(input.charCodeAt(at), ${NO_BYTE});
  codes[input.length] = ${END};
  return codes;
}

function peg$extended(list, item) {
  if (list.length === 0) return [item];
  if (list.length === 1) return [list[0], item];
  list.push(item);
  return list;
}

function peg$setOf(...ranges) {
  const set = new Uint8Array(${END + 1});
  for (const [low, high] of ranges) set.fill(1, low, high + 1);
  return set;
}`;

function rangesOf(codes) {
  const lows = codes.filter((code) => !codes.includes(code - 1));
  const highs = codes.filter((code) => !codes.includes(code + 1));
  return lows.map((low, index) => `[${low}, ${highs[index]}]`).join(', ');
}

/** One table for each set of bytes. */
class ByteTests {
  #names = new Map();

  nextIsOneOf(codes) {
    if (codes.length === 1) return `peg$codes[peg$currPos] === ${codes[0]}`;
    const ranges = rangesOf(codes);
    if (!this.#names.has(ranges)) this.#names.set(ranges, `peg$bytes${this.#names.size}`);
    return `${this.#names.get(ranges)}[peg$codes[peg$currPos]] === 1`;
  }

  get declarations() {
    return [...this.#names].map(([ranges, name]) => `const ${name} = peg$setOf(${ranges});`);
  }
}

function nextIs(literal) {
  const tests = [...literal].map((character, index) => {
    const offset = index === 0 ? '' : ` + ${index}`;
    return `peg$codes[peg$currPos${offset}] === ${character.charCodeAt(0)}`;
  });
  return tests.join(' && ');
}

/** A rule that cannot start here is not tried, unless the parser is recording what it expected. */
function guardCalls(code, grammar, tests) {
  const firstBytes = firstBytesOf(grammar);
  return code.replace(/(?<== )peg\$parse(\w+)\(\)(?=;)/g, (call, rule) => {
    const codes = firstBytes.get(rule);
    if (codes.length === CODES.length) return call;
    return `${tests.nextIsOneOf(codes)} || peg$silentFails === 0 ? ${call} : peg$FAILED`;
  });
}

/** Peggy runs a regular expression for a class, and cuts out a string for a literal. */
function compareInPlace(code, { classes, literals }, tests) {
  return code
    .replace(/peg\$r(\d+)\.test\(s\d+\)/g, (_, index) => {
      const { value: parts, ...flags } = classes[index];
      return tests.nextIsOneOf(CODES.filter((each) => isInClass({ parts, ...flags }, each)));
    })
    .replace(/input\.substr\(peg\$currPos, \d+\) === peg\$c(\d+)/g, (_, index) =>
      nextIs(literals[index]),
    )
    .replaceAll('input.charCodeAt(peg$currPos)', 'peg$codes[peg$currPos]');
}

/** Peggy makes an array even of the letters of a name, or of the spaces after it. */
function dropUnusedLists(code, grammar, startRules) {
  const rules = rulesWithUnusedLists(grammar, startRules);
  return code.replace(/^ {2}function peg\$parse(\w+)\(\) \{$.*?^ {2}\}$/gms, (text, rule) =>
    rules.has(rule)
      ? text.replace(/(?<= s\d+ = )\[\];/g, 'null;').replace(/^ +s\d+\.push\(s\d+\);\n/gm, '')
      : text,
  );
}

/** A `push` makes room for 16 more items, and most lists have one or two. */
function fitShortLists(code) {
  return code.replace(/^( +)(s\d+)\.push\((s\d+)\);$/gm, '$1$2 = peg$$extended($2, $3);');
}

function rewrite(grammar, { allowedStartRules }) {
  const tests = new ByteTests();
  let code = guardCalls(grammar.code.toString(), grammar, tests);
  code = compareInPlace(code, grammar, tests);
  code = dropUnusedLists(code, grammar, allowedStartRules);
  code = fitShortLists(code);
  const start = 'function peg$parse(input, options) {';
  const shared = [HELPERS, ...tests.declarations].join('\n');
  code = code.replace(
    start,
    () => `${shared}\n\n${start}\n  const peg$codes = peg$codesOf(input);`,
  );
  grammar.code = hoistRules(code);
}

export const quickParser = {
  use({ passes }) {
    passes.generate.push(rewrite);
  },
};
