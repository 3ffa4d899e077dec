// Finds the costly features that subs use, so that no others pay for them.
import type { CallFeatures } from '../../../../runtime/parrot/loading/compilers.js';
import { operatorOf } from '../../../../runtime/parrot/operators/overloads.js';
import { flatMap } from '../../../structures/collections.js';
import { literalOf, readsOf } from '../instructions.js';
import { namesType } from '../analysis/scope.js';
import type { Op, Sub } from '../ir.js';
import type { Need } from '../opcodes/opcode.js';

/** The keys of the interpreter PMC that look at the running subs. */
const CALLER_KEYS = ['sub', 'lexpad', 'namespace', 'outer', 'continuation'];

const NEEDS_OF_TYPES: [string, Need][] = [
  // These three ask for the namespace of the sub that makes them.
  ['Exporter', 'frame'],
  ['Class', 'frame'],
  ['Role', 'frame'],
  ['ParrotInterpreter', 'interpreter'],
];

/** How a string shows that, given to `compreg`, it would need something of the whole program. */
const SIGNS_IN_TEXT = new Map<Need, RegExp>([
  ['interpreter', /\b(?:getinterp|ParrotInterpreter)\b/],
  ['continuations', /['".]Continuation\b|_CURRENT_CONT\b/],
  ['resultCounts', /_RESULT_COUNT_FLAG\b/],
  ['wantedResults', /\bresult_info\b/],
]);

const QUOTED_WORD = /(?<=['"])\w+(?=['"])/g;

/** A type's name may reach `new` through a register or `find_type`. */
function mayMake({ opcode, inputs }: Op, type: string): boolean {
  return inputs.some((input) =>
    opcode.name === 'new' ? namesType(input, type) : literalOf(input) === type,
  );
}

export function needsOf({ name, vtable, code }: Sub): Set<Need> {
  const found = new Set<Need>();
  if (operatorOf(name, vtable)) found.add('overloads');
  for (const instruction of code) {
    if (instruction.kind !== 'op') continue;
    for (const [type, need] of NEEDS_OF_TYPES) {
      if (mayMake(instruction, type)) found.add(need);
    }
    const { needs = [] } = instruction.opcode;
    const list = Array.isArray(needs) ? needs : needs(instruction.inputs.map(literalOf));
    for (const need of list) found.add(need);
  }
  return found;
}

function stringsIn(subs: Iterable<Sub>): Set<string> {
  const strings = new Set<string>();
  for (const { code } of subs) {
    for (const operand of flatMap(code, readsOf)) {
      if (operand.kind === 'string') strings.add(operand.text);
    }
  }
  return strings;
}

/** With that key, a sub may ask an interpreter PMC that it got from another sub. */
export function namesContinuation(sub: Sub): boolean {
  return stringsIn([sub]).has('continuation');
}

export const CALL_FEATURES: (keyof CallFeatures)[] = [
  'inspectsCallers',
  'hasContinuations',
  'countsResults',
  'announcesResults',
];

/** What changes how the whole program is compiled. */
export interface Features extends Record<keyof CallFeatures, boolean> {
  compiles: boolean;
  /** An operator may have been taken over by a sub. */
  overloads: boolean;
  /** It may raise the limit on recursion. */
  recursesDeeply: boolean;
}

export function featuresOf(needsBySub: Map<Sub, Set<Need>>, host?: CallFeatures): Features {
  const needs = new Set(flatMap(needsBySub.values(), (ofSub) => [...ofSub]));
  const compiles = needs.has('compilers');
  const strings = stringsIn(compiles || needs.has('interpreter') ? needsBySub.keys() : []);
  const possibleCode = compiles ? [...strings] : [];
  for (const [need, sign] of SIGNS_IN_TEXT) {
    if (possibleCode.some((text) => sign.test(text))) needs.add(need);
  }
  const quotedWords = new Set(flatMap(possibleCode, (text) => text.match(QUOTED_WORD) ?? []));
  const asksInterpreter = (key: string): boolean =>
    needs.has('interpreter') && (strings.has(key) || quotedWords.has(key));
  return {
    inspectsCallers: CALLER_KEYS.some(asksInterpreter),
    hasContinuations: needs.has('continuations') || asksInterpreter('continuation'),
    countsResults: needs.has('resultCounts'),
    announcesResults: needs.has('wantedResults'),
    ...host,
    compiles,
    overloads: host !== undefined || compiles || needs.has('overloads'),
    recursesDeeply: asksInterpreter('recursion_limit'),
  };
}
