// A Peggy plugin that skips what cannot start with the next character. It does so only while
// failures go unrecorded, so the message of a syntax error still names all that was expected.

/** Any other character is let through. */
const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

// An opening is the characters that a match can start with, and whether it can be empty.
const EMPTY = { characters: [], mayBeEmpty: true };
const ANYTHING = { characters: ASCII, mayBeEmpty: false };

function inEitherCase(character, ignoreCase) {
  return ignoreCase ? [character.toLowerCase(), character.toUpperCase()] : [character];
}

function isInClass(character, { parts, inverted, ignoreCase }) {
  const isIn = (part, each) =>
    Array.isArray(part) ? part[0] <= each && each <= part[1] : part === each;
  const spellings = inEitherCase(character, ignoreCase);
  return inverted !== parts.some((part) => spellings.some((each) => isIn(part, each)));
}

/** A predicate that comes before any text must have no effects, for it may be skipped. */
function openingsIn({ rules }) {
  function ofSequence([first, ...rest]) {
    const opening = first ? of(first) : EMPTY;
    if (!first || !opening.mayBeEmpty) return opening;
    const { characters, mayBeEmpty } = ofSequence(rest);
    return { characters: [...new Set([...opening.characters, ...characters])], mayBeEmpty };
  }

  function ofChoice(alternatives) {
    const openings = alternatives.map(of);
    return {
      characters: [...new Set(openings.flatMap(({ characters }) => characters))],
      mayBeEmpty: openings.some(({ mayBeEmpty }) => mayBeEmpty),
    };
  }

  function of(node) {
    switch (node.type) {
      case 'literal':
        if (node.value === '') return EMPTY;
        return { characters: inEitherCase(node.value[0], node.ignoreCase), mayBeEmpty: false };
      case 'class':
        return { characters: ASCII.filter((each) => isInClass(each, node)), mayBeEmpty: false };
      case 'any':
        return ANYTHING;
      case 'semantic_and':
      case 'semantic_not':
        return EMPTY;
      case 'rule_ref':
        return of(rules.find(({ name }) => name === node.name));
      case 'sequence':
        return ofSequence(node.elements);
      case 'choice':
        return ofChoice(node.alternatives);
      case 'action': {
        // An action on no text runs whatever comes next.
        const opening = of(node.expression);
        return opening.mayBeEmpty ? { ...ANYTHING, mayBeEmpty: true } : opening;
      }
      case 'optional':
      case 'zero_or_more':
      case 'repeated':
      case 'simple_not':
        return { ...of(node.expression), mayBeEmpty: true };
      default:
        return of(node.expression);
    }
  }

  return of;
}

function partsOf(node) {
  return node.alternatives ?? node.elements ?? (node.expression ? [node.expression] : []);
}

function guarded(expression, { characters, mayBeEmpty }) {
  const isOneTest = expression.type === 'class' || expression.value?.length === 1;
  if (mayBeEmpty || isOneTest || characters.length === ASCII.length) return expression;
  const table = ASCII.map((each) => Number(characters.includes(each))).join('');
  const code = `return peg$silentFails === 0 || '${table}'[input.charCodeAt(peg$currPos)] !== '0';`;
  const { location } = expression;
  const elements = [
    { type: 'semantic_and', code, codeLocation: location, location },
    { type: 'labeled', label: null, pick: true, expression, location },
  ];
  return { type: 'sequence', elements, location };
}

function addGuards(grammar) {
  const openingOf = openingsIn(structuredClone(grammar));
  function visit(node) {
    const parts = partsOf(node);
    const mayBeSkipped = /^(?:choice|optional|zero_or_more|repeated)$/.test(node.type);
    const replaced = parts.map((part) => (mayBeSkipped ? guarded(part, openingOf(part)) : part));
    parts.forEach(visit);
    if (node.alternatives) node.alternatives = replaced;
    else if (node.expression) [node.expression] = replaced;
  }
  grammar.rules.forEach(visit);
}

export const lookAhead = {
  use({ passes }) {
    // The last of these passes finds which nodes always match, and must see ours.
    passes.transform.splice(-1, 0, addGuards);
  },
};
