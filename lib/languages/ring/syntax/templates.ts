// `print("#{x}")` evaluates code. Where the text is a literal, the code is compiled with the rest
// of the program, which then needs no compiler of its own.
import { lowerCase } from '../../../../runtime/ring/letter-case.js';
import { splitTemplate, unescape } from '../../../../runtime/ring/templates.js';
import { Compilation } from '../../../source/compilation.js';
import { TranspileError } from '../../../source/diagnostics.js';
import { LIMITS } from '../../../source/limits.js';
import type { Position } from '../../../source/source-set.js';
import { functionsDefinedIn } from '../analysis/survey.js';
import type { Call, Expression } from '../ast.js';
import { FILL_TEMPLATE } from '../built-ins.js';
import type { Program, Routine } from '../ir.js';
import { parse } from '../parse.js';
import { forgetNodesOf, nodesOfKind, walk } from '../walk.js';

const PRINTERS = ['print', 'puts', 'print2str'];

/** A piece that is left to `eval` may have taken far longer to parse than a plain one. */
const PIECES_FOR_A_FAILURE = 100;

/** Parses the code in templates, within what is left of the program's limits. */
class Expander {
  private pieces = 0;

  constructor(private readonly outer: Compilation) {}

  /** Makes `print("a#{b}\n")` into `ringvm_see("a" + b + nl)`, and the like. */
  expand(call: Call): boolean {
    const [template] = call.args;
    if (template.kind !== 'string') return false;
    const { value, pos } = template;
    const text = this.concatenation(call.name === 'puts' ? `${value}\n` : value, pos);
    if (text) {
      Object.assign(call, call.name === 'print2str' ? text : { name: 'ringvm_see', args: [text] });
    }
    return text !== undefined;
  }

  private concatenation(template: string, pos: Position): Expression | undefined {
    const parts: Expression[] = [];
    for (const [index, text] of [...splitTemplate(template)].entries()) {
      const part: Expression | undefined =
        index % 2 === 0
          ? { kind: 'string', pos, value: unescape(text) }
          : this.parseCode(text, pos);
      if (!part) {
        this.pieces += PIECES_FOR_A_FAILURE;
        return undefined;
      }
      parts.push(part);
    }
    return parts
      .filter((part, index) => index === 0 || part.kind !== 'string' || part.value !== '')
      .reduce((left, right) => ({ kind: 'binary', pos, operator: '+', left, right }));
  }

  /** Undefined for anything but one plain expression: `eval` deals with that. */
  private parseCode(code: string, pos: Position): Expression | undefined {
    const { outer } = this;
    if (++this.pieces > LIMITS.templatePieces || outer.constructs > LIMITS.constructs) {
      return undefined;
    }
    const compilation = new Compilation({ language: 'ring' });
    compilation.constructs = outer.constructs;
    try {
      const file = compilation.sources.add('eval', `return (${code})`);
      const { routines, top } = parse(file, compilation);
      const [statement] = top.body;
      if (routines.length > 1 || top.body.length > 1 || statement.kind !== 'return') {
        return undefined;
      }
      walk(top.body, (node) => void (node.pos = pos));
      return statement.value ?? undefined;
    } catch (error) {
      if (error instanceof TranspileError) return undefined;
      throw error;
    } finally {
      outer.constructs = compilation.constructs;
    }
  }
}

function hasLooseCode(routine: Routine): boolean {
  return nodesOfKind(routine, 'string').some(({ value }) => value.includes('#{'));
}

/** The names that a method, or code that is compiled later, may take from a built-in. */
function contestedNames({ top, routines }: Program): Set<string> {
  // The code of an `eval` does not know the methods of the program that runs it.
  if (top.kind === 'eval') return new Set(PRINTERS);
  const addsMethods = routines.some((routine) =>
    nodesOfKind(routine, 'call').some(({ name }) => name === 'addmethod'),
  );
  const names = new Set<string>();
  for (const routine of routines) {
    if (routine.kind === 'method' && routine.parameters.length === 1) names.add(routine.name);
    for (const { value } of nodesOfKind(routine, 'string')) {
      const text = lowerCase(value);
      if (addsMethods) names.add(text);
      for (const name of functionsDefinedIn(text)) names.add(name);
    }
  }
  return names;
}

export function expandTemplates(program: Program, compilation: Compilation): void {
  const { routines, functions, isKnownFunction } = program;
  const printers = PRINTERS.filter((name) => !functions.has(name) && !isKnownFunction?.(name));
  const isPrinter = ({ name, args }: Call): boolean => args.length === 1 && printers.includes(name);
  const printing = routines.filter((each) => nodesOfKind(each, 'call').some(isPrinter));
  if (printing.length === 0) return;

  const contested = contestedNames(program);
  const expander = new Expander(compilation);
  const unexpanded: [Call, Routine][] = [];
  for (const routine of printing) {
    walk(routine.body, (node) => {
      if (node.kind !== 'call' || !isPrinter(node)) return;
      if (contested.has(node.name) || !expander.expand(node)) {
        unexpanded.push([node, routine]);
      }
    });
    forgetNodesOf(routine);
  }
  if (unexpanded.length === 0 || !routines.some(hasLooseCode)) return;
  for (const [call, routine] of unexpanded) {
    call.args = [{ ...call, name: FILL_TEMPLATE }];
    forgetNodesOf(routine);
  }
}
