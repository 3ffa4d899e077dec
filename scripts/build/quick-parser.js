// A Peggy plugin that rewrites the generated parser, to the same effect in about half the time.
import { CODES, firstBytesOf, isInClass } from './first-bytes.js';
import { rulesWithUnusedLists } from './unused-lists.js';

const IS_AT = `function peg$isAt(input, offset, literal) {
  for (let index = 0; index < literal.length; index++) {
    if (input.charCodeAt(offset + index) !== literal.charCodeAt(index)) return false;
  }
  return true;
}`;

function conditionFor(codes) {
  const lows = codes.filter((code) => !codes.includes(code - 1));
  const highs = codes.filter((code) => !codes.includes(code + 1));
  const tests = lows.map((low, index) => {
    if (highs[index] === CODES.at(-1)) return `code >= ${low}`;
    return low === highs[index] ? `code === ${low}` : `(code >= ${low} && code <= ${highs[index]})`;
  });
  return tests.join(' || ') || 'false';
}

/** One function for each set of bytes, which V8 inlines. */
class ByteTests {
  #names = new Map();

  nextIsOneOf(codes) {
    const condition = conditionFor(codes);
    if (!this.#names.has(condition)) this.#names.set(condition, `peg$bytes${this.#names.size}`);
    return `${this.#names.get(condition)}(input.charCodeAt(peg$currPos))`;
  }

  get declarations() {
    return [...this.#names].map(
      ([condition, name]) => `function ${name}(code) { return ${condition}; }`,
    );
  }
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
function compareInPlace(code, { classes }, tests) {
  return code
    .replace(/peg\$r(\d+)\.test\(s\d+\)/g, (_, index) => {
      const { value: parts, ...flags } = classes[index];
      return tests.nextIsOneOf(CODES.filter((each) => isInClass({ parts, ...flags }, each)));
    })
    .replace(
      /input\.substr\(peg\$currPos, \d+\) === (peg\$c\d+)/g,
      (_, literal) => `peg$isAt(input, peg$currPos, ${literal})`,
    );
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

function rewrite(grammar, { allowedStartRules }) {
  const tests = new ByteTests();
  let code = guardCalls(grammar.code.toString(), grammar, tests);
  code = compareInPlace(code, grammar, tests);
  code = dropUnusedLists(code, grammar, allowedStartRules);
  grammar.code = [code, ...tests.declarations, IS_AT].join('\n');
}

export const quickParser = {
  use({ passes }) {
    passes.generate.push(rewrite);
  },
};
