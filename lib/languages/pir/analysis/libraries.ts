// Finds the files that `load_bytecode` names, and those that they name, and analyses each once.
import { libraryKey } from '../../../../runtime/parrot/loading/libraries.js';
import type { Compilation } from '../../../source/compilation.js';
import { formatHeadline, TranspileError } from '../../../source/diagnostics.js';
import type { Position, SourceFile } from '../../../source/source-set.js';
import { append, flatMap } from '../../../structures/collections.js';
import { isOp, readsOf } from '../instructions.js';
import type { Library, Unit } from '../ir.js';
import * as messages from '../messages.js';
import { parse } from '../parse.js';
import { searchPath } from '../search-path.js';
import { analyzeUnit } from './unit.js';

type Request = [name: string, pos: Position];

/** Where a name is computed, any string that looks like one might be it. */
function requestsIn({ subs }: Unit): Request[] {
  const code = flatMap(subs, (sub) => sub.code);
  const loads = code.filter((each) => isOp(each, 'load_bytecode'));
  const isComputed = loads.some(({ inputs }) => inputs[0].kind !== 'string');
  return (isComputed ? code : loads).flatMap((instruction) =>
    readsOf(instruction).flatMap((operand): Request[] => {
      if (operand.kind !== 'string' || instruction.kind === 'label') return [];
      const { pos } = instruction;
      const isFileName =
        libraryKey(operand.text) !== operand.text || isOp(instruction, 'load_bytecode');
      return isFileName ? [[operand.text, pos]] : [];
    }),
  );
}

/** There are no bytecode files, so a source stands in for one. */
function findSource([name, pos]: Request, compilation: Compilation): SourceFile | undefined {
  const stem = libraryKey(name);
  const spellings =
    stem === name || name.endsWith('.pbc') ? [`${stem}.pir`, `${stem}.pasm`] : [name];
  for (const spelling of spellings) {
    const file = compilation.findFile(spelling, searchPath(compilation, pos), pos);
    if (file) return file;
  }
  return undefined;
}

function analyzeLibrary(file: SourceFile, pos: Position, compilation: Compilation): Library {
  const language = /\.pasm$/i.test(file.name) ? 'pasm' : 'pir';
  const { report } = compilation;
  const outcome = report.isolate(() => analyzeUnit(parse(file, compilation, language), report));
  if (!(outcome instanceof TranspileError)) return { names: [], ...outcome };
  const failure = formatHeadline(outcome.diagnostics[0]);
  report.warn(pos, messages.failedLibrary(file.name, failure));
  return { names: [], failure };
}

export function analyzeLibraries(main: Unit, compilation: Compilation): Library[] {
  const libraries = new Map<SourceFile, Library>();
  const seen = new Set<string>();
  const requests = requestsIn(main);
  for (const request of requests) {
    const [name, pos] = request;
    const file = seen.has(libraryKey(name)) ? undefined : findSource(request, compilation);
    if (!file) continue;
    seen.add(libraryKey(name));
    if (!libraries.has(file)) {
      const library = analyzeLibrary(file, pos, compilation);
      libraries.set(file, library);
      if ('subs' in library) append(requests, requestsIn(library));
    }
    libraries.get(file)?.names.push(libraryKey(name));
  }
  return [...libraries.values()];
}
