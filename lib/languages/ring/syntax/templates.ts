// `print("#{x}")` evaluates code. Where the text is a literal, the code is compiled with the rest
// of the program, which then needs no compiler of its own.
import { splitTemplate, unescape } from '../../../../runtime/ring/templates.js';
import { Compilation } from '../../../source/compilation.js';
import { TranspileError } from '../../../source/diagnostics.js';
import { LIMITS } from '../../../source/limits.js';
import type { Position } from '../../../source/source-set.js';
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

export function expandTemplates({ routines, functions }: Program, compilation: Compilation): void {
  const isMethod = (name: string): boolean =>
    routines.some(
      (each) => each.kind === 'method' && each.name === name && each.parameters.length === 1,
    );
  const printers = PRINTERS.filter((name) => !functions.has(name));
  const unambiguous = printers.filter((name) => !isMethod(name));
  const isPrinter = ({ name, args }: Call): boolean => args.length === 1 && printers.includes(name);

  const expander = new Expander(compilation);
  const unexpanded: [Call, Routine][] = [];
  for (const routine of routines.filter((each) => nodesOfKind(each, 'call').some(isPrinter))) {
    walk(routine.body, (node) => {
      if (node.kind !== 'call' || !isPrinter(node)) return;
      if (!unambiguous.includes(node.name) || !expander.expand(node)) {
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
