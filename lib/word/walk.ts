import { workAt } from '../source/progress.js';
import { append } from '../structures/collections.js';
import { walkerOf } from '../structures/trees.js';
import type * as ir from './ir.js';

export type Node = ir.Expression | ir.Statement;

const NONE: Node[] = [];

const present = (node: Node | undefined): Node[] => (node ? [node] : NONE);

function childrenOfIf({ branches, otherwise }: Extract<Node, { kind: 'if' }>): Node[] {
  const children: Node[] = [];
  for (const { test, body } of branches) {
    children.push(test);
    append(children, body);
  }
  return append(children, otherwise);
}

function childrenOfLoop({ start, test, body, step }: ir.Loop): Node[] {
  const children = append<Node>(start ? [start, test] : [test], body);
  return append(children, present(step));
}

/** In the order in which they first run. */
export function childrenOf(node: Node): Node[] {
  switch (node.kind) {
    case 'element':
      return node.index ? [node.base, node.index] : [node.base];
    case 'address':
      return node.of.kind === 'table' && !node.isRepeated ? node.of.words : [];
    case 'alloca':
      return [node.content];
    case 'assign':
      return [node.target, node.value];
    case 'unary':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'conditional':
      return [node.test, node.then, node.otherwise];
    case 'sequence':
      return node.expressions;
    case 'call':
    case 'intrinsic':
      return node.args;
    case 'callValue':
      return [node.callee, ...node.args];
    case 'spread':
      return [node.list];
    case 'pop':
      return present(node.slot);
    case 'evaluate':
      return [node.expression];
    case 'declare':
    case 'return':
      return present(node.value);
    case 'push':
      return [node.value, ...present(node.slot)];
    case 'block':
    case 'jumps':
      return node.body;
    case 'if':
      return childrenOfIf(node);
    case 'loop':
      return childrenOfLoop(node);
    default:
      return NONE;
  }
}

/** The commonest statement is enough to keep a refusal near its cause. */
function enter(node: Node): Node[] {
  if (node.kind === 'evaluate') workAt(node.pos);
  return childrenOf(node);
}

export const { walk, descendants, contains, gatherer } = walkerOf(enter);

/** The outermost loops, and the regions of jumps, which may loop. */
export function loopsIn(body: ir.Statement[]): Node[] {
  const loops: Node[] = [];
  walk(body, (node) => {
    if (node.kind === 'loop' || node.kind === 'jumps') loops.push(node);
    return node.kind === 'block' || node.kind === 'if';
  });
  return loops;
}
