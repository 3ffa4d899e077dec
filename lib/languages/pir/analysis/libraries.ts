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
  loader: Sub;
}

function isBytecode(name: string): boolean {
  return name.endsWith('.pbc');
}

const LOAD_IN_TEXT = /\bload_bytecode\s+['"]([^'"\n]+)/g;

function isLoad(instruction: Instruction): instruction is Op {
  return isOp(instruction, 'load_bytecode');
}

function isLoadOrCompreg(instruction: Instruction): instruction is Op {
  return isLoad(instruction) || isOp(instruction, 'compreg');
}

function textsIn(instruction: Instruction): string[] {
  return readsOf(instruction).flatMap((operand) => (operand.kind === 'string' ? operand.text : []));
}

/**
 * Where a name is computed, any string that looks like one might be it. Where code is compiled,
 * any string might be that code.
 */
function requestsIn({ subs }: Unit): Request[] {
  const ops = flatMap(subs, ({ code }) => code.filter(isLoadOrCompreg));
  if (ops.length === 0) return [];
  const isComputed = ops.some((op) => isLoad(op) && op.inputs[0].kind !== 'string');
  const compiles = !ops.every(isLoad);

  const namesIn = (text: string, instruction: Instruction): string[] => {
    if (isLoad(instruction) || (isComputed && libraryKey(text) !== text)) return [text];
    return compiles ? Array.from(text.matchAll(LOAD_IN_TEXT), ([, name]) => name) : [];
  };
  const requestsAt = (instruction: Instruction, loader: Sub): Request[] => {
    if (instruction.kind === 'label') return [];
    const names = flatMap(textsIn(instruction), (text) => namesIn(text, instruction));
    return names.map((name) => ({ name, pos: instruction.pos, loader }));
  };
  return flatMap(subs, (sub) => {
    const suspects = isComputed || compiles ? sub.code : sub.code.filter(isLoad);
    return flatMap(suspects, (instruction) => requestsAt(instruction, sub));
  });
}

/** There are no bytecode files, so a source stands in for one. */
function findSource({ name, pos }: Request, compilation: Compilation): SourceFile | undefined {
  const stem = libraryKey(name);
  const spellings = stem === name || isBytecode(name) ? [`${stem}.pir`, `${stem}.pasm`] : [name];
  for (const spelling of spellings) {
    const file = compilation.findFile(spelling, searchPath(compilation, pos), pos);
    if (file) return file;
  }
  return undefined;
}

/** A source takes its loader's language, and the macros so far. Bytecode was compiled alone. */
function analyzeLibrary(
  file: SourceFile,
  { name, pos, loader }: Request,
  compilation: Compilation,
): Library {
  const language = /\.pasm$/i.test(file.name) ? 'pasm' : 'pir';
  const isAlone = isBytecode(name);
  const hll = isAlone ? DEFAULT_HLL : loader.namespace[0];
  const { report } = compilation;
  const outcome = report.isolate(() =>
    analyzeUnit(parse(file, compilation, { language, isAlone }), report, { kind: 'library', hll }),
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
