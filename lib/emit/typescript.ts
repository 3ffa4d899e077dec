// Makes printed TypeScript acceptable to `tsc --strict`. TypeScript narrows a number to the literal
// that it was last compared with, and then refuses comparisons that are sound in these languages.
// Only its own checker knows where, so ts-morph is asked, and those operands get a cast.
import type * as TsMorph from 'ts-morph';
import type { ts } from 'ts-morph';
import { isStackOverflow } from '../../runtime/host/faults.js';
import type { Compilation } from '../source/compilation.js';
import { LIMITS } from '../source/limits.js';
import { UNCHECKED_TYPESCRIPT } from '../source/messages.js';
import { Multimap } from '../structures/multimap.js';
import { before } from './deadline.js';
import { insert, type Insertion, type Text } from './print/text.js';

const NO_OVERLAP = 2367;
const CASE_NOT_COMPARABLE = 2678;
const CONSTANT_CONDITIONS = [2872, 2873];
const CURED_BY_A_CAST = [NO_OVERLAP, CASE_NOT_COMPARABLE, ...CONSTANT_CONDITIONS];
/** No such property; not callable; not constructable. */
const USES_OF_NEVER = [2339, 2349, 2351];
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

function operandToCast(node: ts.Node, code: number, { ts }: typeof TsMorph): ts.Node | undefined {
  if (code === CASE_NOT_COMPARABLE) return ts.findAncestor(node, ts.isSwitchStatement)?.expression;
  return code === NO_OVERLAP && ts.isBinaryExpression(node) ? node.left : node;
}

/** One walk finds them all. Seeking each by its offset would take the product of the two counts. */
function operandsToCast(
  diagnostics: TsMorph.Diagnostic[],
  file: TsMorph.SourceFile,
  tsMorph: typeof TsMorph,
): Map<ts.Node, number> {
  const byEnd = new Multimap<number, ts.Diagnostic>();
  for (const { compilerObject: each } of diagnostics) {
    if (CURED_BY_A_CAST.includes(each.code)) {
      byEnd.add((each.start ?? 0) + (each.length ?? 0), each);
    }
  }
  const operands = new Map<ts.Node, number>();
  const visit = (node: ts.Node): void => {
    for (const { start, code } of byEnd.at(node.end)) {
      const isMeant = tsMorph.ts.isExpression(node) && node.getStart() === start;
      const operand = isMeant && operandToCast(node, code, tsMorph);
      if (operand) operands.set(operand, code);
    }
    node.forEachChild(visit);
  };
  if (byEnd.size > 0) visit(file.compilerNode);
  return operands;
}

function wrap(node: ts.Node, opening: string, closing: string): Insertion[] {
  return [
    [node.getStart(), opening],
    [node.getEnd(), closing],
  ];
}

function castOf(operand: ts.Node, code: number): Insertion[] {
  // `as` alone does not hide a literal from the check for constant conditions.
  const isCondition = CONSTANT_CONDITIONS.includes(code);
  return isCondition ? wrap(operand, '[', '][0]') : wrap(operand, '(', ' as unknown)');
}

/**
 * In a loop that comes after a call such as `halt(0)`, TypeScript gives names the type `never`, and
 * then refuses to use them. With a cast, the call no longer ends the flow.
 */
function castsOfDeadEnds(file: TsMorph.SourceFile, { SyntaxKind }: typeof TsMorph): Insertion[] {
  const typeChecker = file.getProject().getTypeChecker();
  return file
    .getDescendantsOfKind(SyntaxKind.CallExpression)
    .filter((call) => !call.getParentIfKind(SyntaxKind.AsExpression))
    .filter((call) => typeChecker.getResolvedSignature(call)?.getReturnType().isNever())
    .flatMap((call) => wrap(call.compilerNode, '(', ' as never)'));
}

function castsFor(
  diagnostics: TsMorph.Diagnostic[],
  file: TsMorph.SourceFile,
  tsMorph: typeof TsMorph,
): Insertion[] {
  const operands = operandsToCast(diagnostics, file, tsMorph);
  if (operands.size > 0) return [...operands].flatMap(([operand, code]) => castOf(operand, code));
  const usesNever = diagnostics.some((each) => USES_OF_NEVER.includes(each.getCode()));
  return usesNever ? castsOfDeadEnds(file, tsMorph) : [];
}

/** The checker's time grows with the square of a function's size. */
function isTooSlowToCheck(file: TsMorph.SourceFile): boolean {
  const definitions = file.getFunctions().flatMap((outer) => outer.getStatements());
  const squares = definitions.reduce((sum, each) => sum + each.getWidth() ** 2, 0);
  return squares > LIMITS.checkedFunctionBytes ** 2;
}

/** Sizes do not foretell all that is slow, such as long lines of heirs or of narrowed tests. */
function diagnose(file: TsMorph.SourceFile, deadline: number): TsMorph.Diagnostic[] | undefined {
  const program = file.getProject().getProgram();
  // This binds the file. All programs share the binder, so it must not be stopped halfway.
  program.compilerObject.getTypeChecker();
  return before(deadline, () => program.getSemanticDiagnostics(file));
}

/** Gives false where the checker could not finish. The casts that it had found by then stay. */
function placeCasts(text: Text, { tsMorph, project, path }: Checker): boolean {
  const deadline = performance.now() + LIMITS.checkerSeconds * 1000;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const file = project.createSourceFile(path, text.code, { overwrite: true });
    const diagnostics = isTooSlowToCheck(file) ? undefined : diagnose(file, deadline);
    if (!diagnostics) return false;
    const insertions = castsFor(diagnostics, file, tsMorph);
    if (insertions.length === 0) return true;
    insert(text, insertions);
  }
  return false;
}

export function satisfyChecker(text: Text, { sources, report }: Compilation): void {
  const giveUp = (): void => report.warn(sources.files[0].start, UNCHECKED_TYPESCRIPT);
  if (text.code.length > LIMITS.checkedBytes) return giveUp();
  const loaded = loadChecker();
  try {
    if (loaded && !placeCasts(text, loaded)) giveUp();
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    giveUp();
  }
}
