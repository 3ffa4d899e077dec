// Finds the files that `load_bytecode` names, and those that they name, and analyses each once.
import { libraryKey } from '../../../../runtime/parrot/loading/libraries.js';
import { DEFAULT_HLL } from '../../../../runtime/parrot/namespaces/namespace.js';
import type { Compilation } from '../../../source/compilation.js';
import { formatHeadline, TranspileError } from '../../../source/diagnostics.js';
import type { Position, SourceFile } from '../../../source/source-set.js';
import { append, flatMap } from '../../../structures/collections.js';
import { isOp, readsOf } from '../instructions.js';
import type { Instruction, Library, Op, Sub, Unit } from '../ir.js';
import * as messages from '../messages.js';
import { parse } from '../parse.js';
import { searchPath } from '../search-path.js';
import { analyzeUnit } from './unit.js';

interface Request {
  name: string;
  pos: Position;
  /** The language in which the file starts. */
  hll: string;
}

/** A source is compiled in the language of the sub that loads it. Bytecode was compiled before. */
function requestFor(name: string, pos: Position, { namespace }: Sub): Request {
  return { name, pos, hll: name.endsWith('.pbc') ? DEFAULT_HLL : namespace[0] };
}

function loadsIn({ code }: Sub): Op[] {
  return code.filter((each) => isOp(each, 'load_bytecode'));
}

function namedIn(instruction: Instruction, sub: Sub): Request[] {
  return readsOf(instruction).flatMap((operand) => {
    if (operand.kind !== 'string' || instruction.kind === 'label') return [];
    const isFileName =
      libraryKey(operand.text) !== operand.text || isOp(instruction, 'load_bytecode');
    return isFileName ? [requestFor(operand.text, instruction.pos, sub)] : [];
  });
}

/** Where a name is computed, any string that looks like one might be it. */
function requestsIn({ subs }: Unit): Request[] {
  const isComputed = flatMap(subs, loadsIn).some(({ inputs }) => inputs[0].kind !== 'string');
  return flatMap(subs, (sub) =>
    flatMap(isComputed ? sub.code : loadsIn(sub), (instruction) => namedIn(instruction, sub)),
  );
}

/** There are no bytecode files, so a source stands in for one. */
function findSource({ name, pos }: Request, compilation: Compilation): SourceFile | undefined {
  const stem = libraryKey(name);
  const spellings =
    stem === name || name.endsWith('.pbc') ? [`${stem}.pir`, `${stem}.pasm`] : [name];
  for (const spelling of spellings) {
    const file = compilation.findFile(spelling, searchPath(compilation, pos), pos);
    if (file) return file;
  }
  return undefined;
}

function analyzeLibrary(
  file: SourceFile,
  { pos, hll }: Request,
  compilation: Compilation,
): Library {
  const language = /\.pasm$/i.test(file.name) ? 'pasm' : 'pir';
  const { report } = compilation;
  const outcome = report.isolate(() =>
    analyzeUnit(parse(file, compilation, language), report, { kind: 'library', hll }),
  );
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
    const { name } = request;
    const file = seen.has(libraryKey(name)) ? undefined : findSource(request, compilation);
    if (!file) continue;
    seen.add(libraryKey(name));
    if (!libraries.has(file)) {
      const library = analyzeLibrary(file, request, compilation);
      libraries.set(file, library);
      if ('subs' in library) append(requests, requestsIn(library));
    }
    libraries.get(file)?.names.push(libraryKey(name));
  }
  return [...libraries.values()];
}
