// Which bytes a part of a Peggy grammar can start with.

/** The last of these stands for every character that is no byte. */
export const CODES = Array.from({ length: 257 }, (_, code) => code);

/** What an expression can do at a byte. Each outcome includes those before it. */
const FAILS = 0;
const MATCHES_NOTHING = 1;
const ACTS = 2;

function spellings(code, ignoreCase) {
  const character = String.fromCharCode(code);
  return ignoreCase ? [character.toLowerCase(), character.toUpperCase()] : [character];
}

export function isInClass({ parts, inverted, ignoreCase }, code) {
  const ranges = parts.map((part) => (Array.isArray(part) ? part : [part, part]));
  const isListed = (character) =>
    ranges.some(([low, high]) => low <= character && character <= high);
  return spellings(code, ignoreCase).some(isListed) !== inverted;
}

/** A look-ahead or a predicate is taken to change nothing. */
function outcomeOf(node, code, rules) {
  const of = (part) => outcomeOf(part, code, rules);
  switch (node.type) {
    case 'literal':
      if (node.value === '') return MATCHES_NOTHING;
      return spellings(code, node.ignoreCase).includes(node.value[0]) ? ACTS : FAILS;
    case 'class':
      return isInClass(node, code) ? ACTS : FAILS;
    case 'any':
      return ACTS;
    case 'rule_ref':
      return of(rules.get(node.name));
    case 'choice':
      return Math.max(...node.alternatives.map(of));
    case 'sequence':
      for (const element of node.elements) {
        const outcome = of(element);
        if (outcome !== MATCHES_NOTHING) return outcome;
      }
      return MATCHES_NOTHING;
    case 'repeated':
      if ((node.min ?? node.max).value > 0) return of(node.expression);
      return Math.max(of(node.expression), MATCHES_NOTHING);
    case 'optional':
    case 'zero_or_more':
      return Math.max(of(node.expression), MATCHES_NOTHING);
    case 'simple_and':
      return Math.min(of(node.expression), MATCHES_NOTHING);
    case 'simple_not':
    case 'semantic_and':
    case 'semantic_not':
      return MATCHES_NOTHING;
    case 'action':
      return of(node.expression) === FAILS ? FAILS : ACTS;
    default:
      return of(node.expression);
  }
}

/** For each rule, the codes at which it is worth trying. At any other, it fails with no effect. */
export function firstBytesOf(grammar) {
  const rules = new Map(grammar.rules.map((rule) => [rule.name, rule]));
  const firstBytes = (rule) => CODES.filter((code) => outcomeOf(rule, code, rules) !== FAILS);
  return new Map(grammar.rules.map((rule) => [rule.name, firstBytes(rule)]));
}
