import { walkerOf } from '../structures/trees.js';
import type * as ir from './ir.js';

export type Node = ir.Expression | ir.Statement;

const present = <T>(...nodes: (T | undefined)[]): T[] => nodes.filter((node) => node !== undefined);

/** In the order in which they first run. */
export function childrenOf(node: Node): Node[] {
  switch (node.kind) {
    case 'element':
      return present(node.base, node.index);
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
      return present(node.value, node.slot);
    case 'block':
    case 'jumps':
      return node.body;
    case 'if':
      return [...node.branches.flatMap(({ test, body }) => [test, ...body]), ...node.otherwise];
    case 'loop':
      return [...present(node.start, node.test), ...node.body, ...present(node.step)];
    default:
      return [];
  }
}

export const { walk, descendants, contains } = walkerOf(childrenOf);
