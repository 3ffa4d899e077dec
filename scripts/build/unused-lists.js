// Which rules of a Peggy grammar repeat something without wanting a list of the matches.

const DISCARDING = new Set(['text', 'simple_and', 'simple_not', 'action']);

function partsOf(node) {
  return node.alternatives ?? node.elements ?? (node.expression ? [node.expression] : []);
}

/** Calls `visit` for each expression whose value something reads. */
function visitUsed(node, isUsed, visit) {
  if (isUsed) visit(node);
  const plucks = node.elements?.some(({ pick }) => pick);
  const passesOn = isUsed && !plucks && !DISCARDING.has(node.type);
  const isKept = node.type === 'labeled' && (node.label !== null || isUsed);
  for (const part of partsOf(node)) {
    visitUsed(part, isKept || passesOn || (isUsed && part.pick === true), visit);
  }
  if (node.delimiter) visitUsed(node.delimiter, false, visit);
}

function hasCountedRepetition(node) {
  return node.type === 'repeated' || partsOf(node).some(hasCountedRepetition);
}

export function rulesWithUnusedLists({ rules }, startRules) {
  const usedRules = new Set(startRules);
  const needLists = new Set(rules.filter(hasCountedRepetition));
  for (let known = 0; known < usedRules.size;) {
    known = usedRules.size;
    for (const rule of rules) {
      visitUsed(rule, usedRules.has(rule.name), (node) => {
        if (node.type === 'rule_ref') usedRules.add(node.name);
        if (node.type === 'zero_or_more' || node.type === 'one_or_more') needLists.add(rule);
      });
    }
  }
  return new Set(rules.filter((rule) => !needLists.has(rule)).map(({ name }) => name));
}
