import { fitted } from '../../structures/collections.js';
import { Multimap } from '../../structures/multimap.js';
import { walkerOf } from '../../structures/trees.js';
import type { Attribute, Branch, Expression, Loop, Name, Statement } from './ast.js';
import type { Routine } from './ir.js';

export type Node = Expression | Statement | Branch;

const NONE: Node[] = [];

/** In the order of evaluation. The body of an anonymous function is a routine of its own. */
export function childrenOf(node: Node): Node[] {
  switch (node.kind) {
    case 'list':
      return node.items;
    case 'unary':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'index':
      return [node.base, node.index];
    case 'attribute':
      return [node.base];
    case 'call':
      return node.args;
    case 'methodCall':
      return [node.base, ...node.args];
    case 'dynamicCall':
      return [node.callee, ...node.args];
    case 'new':
      return [...(node.variable ? [node.variable] : NONE), ...(node.args ?? NONE)];
    case 'cascade':
      return [node.chain];
    case 'braces':
      return [node.base, ...node.body];
    case 'assign':
      return [node.target, node.value];
    case 'step':
    case 'give':
      return [node.target];
    case 'expression':
      return [node.expression];
    case 'see':
      return node.calls ?? [node.value];
    case 'return':
      return node.value ? [node.value] : NONE;
    case 'jump':
      return node.count ? [node.count] : NONE;
    case 'branch':
    case 'while':
      return [node.test, ...node.body];
    case 'do':
      return [...node.body, node.test];
    case 'if':
      return [...node.branches, ...node.otherwise];
    case 'switch':
      return [node.subject, ...node.branches, ...node.otherwise];
    case 'forTo':
      return [
        node.variable,
        node.first,
        node.last,
        ...(node.step ? [node.step] : NONE),
        ...node.body,
      ];
    case 'forIn':
      return [node.variable, node.subject, ...(node.step ? [node.step] : NONE), ...node.body];
    case 'try':
      return [...node.body, ...node.handler];
    case 'load':
      return node.body;
    default:
      return NONE;
  }
}

export const { walk, descendants, contains, gatherer } = walkerOf(childrenOf);

/** What a statement or an expression assigns to. */
export function targetOf(node: Node): Expression | undefined {
  if (node.kind === 'assign' || node.kind === 'step' || node.kind === 'give') return node.target;
  return node.kind === 'forTo' || node.kind === 'forIn' ? node.variable : undefined;
}

const RUNNING_CODE = new Set<Node['kind']>(['methodCall', 'dynamicCall', 'new', 'braces']);

/** Whether evaluating this very node may run the program's own code, getters and operators apart. */
export function runsCode(node: Node): boolean {
  if (node.kind !== 'call') return RUNNING_CODE.has(node.kind);
  const { builtIn, receiver } = node.callee ?? {};
  return !builtIn || receiver !== undefined || builtIn.needs !== undefined;
}

export function isLoop(node: Node): node is Loop {
  return (
    node.kind === 'while' || node.kind === 'do' || node.kind === 'forTo' || node.kind === 'forIn'
  );
}

/** Most nodes are these, and no pass asks for them. */
type Unlisted = 'name' | 'number' | 'expression' | 'branch';

function isUnlisted(kind: Node['kind']): kind is Unlisted {
  return kind === 'name' || kind === 'number' || kind === 'expression' || kind === 'branch';
}

interface Census {
  nodes: Node[];
  byKind: Multimap<Node['kind'], Node>;
}

// The passes share these lists, so that few of them have to walk the whole program.
const censuses = new WeakMap<Routine, Census>();

function censusOf(routine: Routine): Census {
  const known = censuses.get(routine);
  if (known) return known;
  const nodes: Node[] = [];
  const byKind = new Multimap<Node['kind'], Node>();
  walk(routine.body, (node) => {
    const { kind } = node;
    if (isUnlisted(kind)) return;
    nodes.push(node);
    byKind.add(kind, node);
  });
  byKind.forEach((list, kind) => byKind.set(kind, fitted(list)));
  const census = { nodes: fitted(nodes), byKind };
  censuses.set(routine, census);
  return census;
}

/** For a pass that has changed a routine's tree. */
export function forgetNodesOf(routine: Routine): void {
  censuses.delete(routine);
}

/** The listed nodes of a routine, in the order of the source. */
export function nodesOf(routine: Routine): Node[] {
  return censusOf(routine).nodes;
}

export function nodesOfKind<Kind extends Exclude<Node['kind'], Unlisted>>(
  routine: Routine,
  kind: Kind,
): (Node & { kind: Kind })[] {
  return censusOf(routine).byKind.at(kind) as (Node & { kind: Kind })[];
}

/** The `a` of `a`, `a[i]` or `a[i].b`. */
export function rootOf(node: Expression): Name | undefined {
  let root = node;
  while (root.kind === 'index' || root.kind === 'attribute') root = root.base;
  return root.kind === 'name' ? root : undefined;
}

/** Whether two expressions may lead to one value, going by their last name and what follows it. */
export function endAlike(one: Node, other: Node): boolean {
  if (one.kind === 'index') return other.kind === 'index' && endAlike(one.base, other.base);
  const isNamed = (node: Node): node is Name | Attribute =>
    node.kind === 'name' || node.kind === 'attribute';
  return isNamed(one) && isNamed(other) && one.name === other.name;
}
