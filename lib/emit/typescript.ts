// Makes printed TypeScript acceptable to `tsc --strict`. TypeScript narrows a number to the literal
// that it was last compared with, and then refuses comparisons that are sound in these languages.
// Only its own checker knows where, so ts-morph is asked, and those operands get a cast.
import type * as TsMorph from 'ts-morph';
import type { Compilation } from '../source/compilation.js';
import { LIMITS } from '../source/limits.js';
import { UNCHECKED_TYPESCRIPT } from '../source/messages.js';
import { insert, type Insertion, type Text } from './print/text.js';

const NO_OVERLAP = 2367;
const CASE_NOT_COMPARABLE = 2678;
const CONSTANT_CONDITIONS = [2872, 2873];
/** A cast can let the checker see code that it had thought unreachable. */
const MOST_ROUNDS = 5;

interface Checker {
  tsMorph: typeof TsMorph;
  project: TsMorph.Project;
  /** A path inside this package, from which `pentaglot/runtime/...` resolves. */
  path: string;
}

let checker: Checker | undefined;

/** ts-morph is slow to load, so it waits until TypeScript is asked for. A browser goes without. */
function loadChecker(): Checker | undefined {
  const modules = globalThis.process?.getBuiltinModule?.('node:module');
  if (checker || !modules) return checker;
  const require = modules.createRequire(import.meta.url);
  const tsMorph: typeof TsMorph = require('ts-morph');
  const { ScriptTarget, ModuleKind } = tsMorph;
  const project = new tsMorph.Project({
    compilerOptions: {
      strict: true,
      target: ScriptTarget.ES2022,
      module: ModuleKind.NodeNext,
      lib: ['lib.es2022.d.ts'],
      types: [],
    },
  });
  const path = require.resolve('#package').replace(/package\.json$/, 'dist/program.ts');
  return (checker = { tsMorph, project, path });
}

function operandToCast(
  diagnostic: TsMorph.Diagnostic,
  file: TsMorph.SourceFile,
  { Node }: typeof TsMorph,
): TsMorph.Node | undefined {
  const code = diagnostic.getCode();
  if (![NO_OVERLAP, CASE_NOT_COMPARABLE, ...CONSTANT_CONDITIONS].includes(code)) return undefined;
  const node = file.getDescendantAtStartWithWidth(
    diagnostic.getStart() ?? 0,
    diagnostic.getLength() ?? 0,
  );
  if (code === CASE_NOT_COMPARABLE) {
    return node?.getFirstAncestor(Node.isSwitchStatement)?.getExpression();
  }
  return code === NO_OVERLAP && Node.isBinaryExpression(node) ? node.getLeft() : node;
}

function castOf(operand: TsMorph.Node, code: number): Insertion[] {
  // `as` alone does not hide a literal from the check for constant conditions.
  const isCondition = CONSTANT_CONDITIONS.includes(code);
  const [before, after] = isCondition ? ['[', '][0]'] : ['(', ' as unknown)'];
  return [
    [operand.getStart(), before],
    [operand.getEnd(), after],
  ];
}

/** The checker's time grows with the square of a function's size. */
function isTooSlowToCheck(file: TsMorph.SourceFile): boolean {
  const definitions = file.getFunctions().flatMap((outer) => outer.getStatements());
  const squares = definitions.reduce((sum, each) => sum + each.getWidth() ** 2, 0);
  return squares > LIMITS.checkedFunctionBytes ** 2;
}

export function satisfyChecker(text: Text, { sources, report }: Compilation): void {
  const giveUp = (): void => report.warn(sources.files[0].start, UNCHECKED_TYPESCRIPT);
  if (text.code.length > LIMITS.checkedBytes) return giveUp();
  const loaded = loadChecker();
  for (let round = 0; loaded && round < MOST_ROUNDS; round++) {
    const { tsMorph, project, path } = loaded;
    const file = project.createSourceFile(path, text.code, { overwrite: true });
    if (round === 0 && isTooSlowToCheck(file)) return giveUp();
    const operands = new Map<TsMorph.Node, number>();
    for (const diagnostic of project.getProgram().getSemanticDiagnostics(file)) {
      const operand = operandToCast(diagnostic, file, tsMorph);
      if (operand) operands.set(operand, diagnostic.getCode());
    }
    if (operands.size === 0) return;
    const insertions = [...operands].flatMap(([operand, code]) => castOf(operand, code));
    insert(text, insertions);
  }
}
