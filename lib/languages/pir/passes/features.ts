// Finds the costly features that subs use, so that no others pay for them.
import { operatorOf } from '../../../../runtime/parrot/operators/overloads.js';
import { flatMap } from '../../../structures/collections.js';
import { isOp, literalOf, readsOf } from '../instructions.js';
import { namesType } from '../analysis/scope.js';
import type { Instruction, Sub } from '../ir.js';
import type { Need } from '../opcodes/opcode.js';

/** The keys of the interpreter PMC that look at the running subs. */
const CALLER_KEYS = ['sub', 'lexpad', 'namespace', 'outer', 'continuation'];

/** An Exporter starts out with the namespace of the sub that makes it. */
function makesExporter(instruction: Instruction): boolean {
  const [type] = isOp(instruction, 'new') ? instruction.inputs : [];
  return type !== undefined && namesType(type, 'Exporter');
}

export function needsOf({ name, vtable, code }: Sub): Set<Need> {
  const found = new Set<Need>();
  if (operatorOf(name, vtable)) found.add('overloads');
  for (const instruction of code) {
    if (makesExporter(instruction)) found.add('frame');
    if (instruction.kind !== 'op') continue;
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
      const literal = literalOf(operand);
      if (typeof literal === 'string') strings.add(literal);
    }
  }
  return strings;
}

/** What changes how the whole program is compiled. */
export interface Features {
  /** It may ask who its callers are, so every sub has a frame. */
  inspectsCallers: boolean;
  hasContinuations: boolean;
  /** It may switch on the check of the number of results. */
  countsResults: boolean;
  /** A sub may ask which results its caller wants. */
  announcesResults: boolean;
  compiles: boolean;
  /** An operator may have been taken over by a sub. */
  overloads: boolean;
  /** It may raise the limit on recursion. */
  recursesDeeply: boolean;
}

/** @param isEvaluated for code that another program compiles as it runs */
export function featuresOf(needsBySub: Map<Sub, Set<Need>>, isEvaluated: boolean): Features {
  const uses = (need: Need): boolean => [...needsBySub.values()].some((needs) => needs.has(need));
  const strings = stringsIn(uses('interpreter') ? needsBySub.keys() : []);
  return {
    inspectsCallers: CALLER_KEYS.some((key) => strings.has(key)),
    hasContinuations: uses('continuations') || strings.has('continuation'),
    countsResults: uses('resultCounts'),
    announcesResults: uses('wantedResults'),
    compiles: uses('compilers'),
    overloads: isEvaluated || uses('compilers') || uses('overloads'),
    recursesDeeply: strings.has('recursion_limit'),
  };
}
