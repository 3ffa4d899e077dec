// Refuses generated code that V8 could not hold or parse.
import type * as t from '@babel/types';
import type { Compilation } from '../source/compilation.js';
import { LIMITS } from '../source/limits.js';
import { TOO_MANY_ARGUMENTS, TOO_MUCH_OUTPUT } from '../source/messages.js';
import type { Position } from '../source/source-set.js';
import { indents, walk } from './walk.js';

const INDENT = 2;

function arityOf(node: t.Node): number {
  switch (node.type) {
    case 'CallExpression':
    case 'OptionalCallExpression':
    case 'NewExpression':
      return node.arguments.length;
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
    case 'ClassMethod':
    case 'ObjectMethod':
      return node.params.length;
    default:
      return 0;
  }
}

export class SizeCheck {
  private bytes = 0;

  constructor(
    private readonly root: t.Node,
    private readonly compilation: Compilation,
  ) {}

  /** Counts the text of a name or a string, or the space before a statement. */
  addText(length: number, node: t.Node): void {
    this.bytes += length;
    if (this.bytes > LIMITS.outputBytes) this.refuse(node, TOO_MUCH_OUTPUT);
  }

  addNode(node: t.Node, parent: t.Node, depth: number): void {
    if (indents(parent)) this.addText(depth * INDENT, node);
    if (arityOf(node) > LIMITS.arguments) this.refuse(node, TOO_MANY_ARGUMENTS);
  }

  /** Only statements and names have a place, so this looks for the innermost one around a node. */
  private refuse(target: t.Node, message: string): never {
    const { sources, report } = this.compilation;
    const places = new Map<t.Node, Position | undefined>();
    walk(this.root, (node, parent) => void places.set(node, node.start ?? places.get(parent)));
    return report.fatal(places.get(target) ?? sources.files[0].start, message);
  }
}
