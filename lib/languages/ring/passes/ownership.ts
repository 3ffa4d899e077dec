// Storing a list or an object copies it. The copy can be dropped where the value is fresh: nothing
// else holds it, so nothing could tell.
import { Multimap } from '../../../structures/multimap.js';
import type { Members } from '../analysis/members.js';
import type { Call, Expression, Return } from '../ast.js';
import { type Program, type Routine, type Variable, variableOf } from '../ir.js';
import { LIST, mayBe, OBJECT } from '../types.js';
import { nodesOfKind, rootOf } from '../walk.js';
import { isOwned } from './last-uses.js';
import type { Typing } from './typing.js';

/** A function, or the name of any number of methods. */
type Called = Routine | string;
type ReturnsFresh = (callee: Called) => boolean;

export class Ownership {
  /** The callees that may return what something else holds. */
  private readonly leaking = new Set<Called>();

  constructor(
    { routines }: Program,
    private readonly members: Members,
    private readonly typing: Typing,
  ) {
    // Each routine is taken to return fresh values until one of its `return`s shows otherwise.
    const dependents = new Multimap<Called, Called>();
    for (const routine of routines) {
      if (routine.kind === 'method') dependents.add(routine, routine.name);
      const assume: ReturnsFresh = (callee) => {
        dependents.add(callee, routine);
        return true;
      };
      for (const node of nodesOfKind(routine, 'return')) {
        if (!node.value || localAtRoot(node, routine)) continue;
        if (!this.check(node.value, assume)) this.leaking.add(routine);
      }
    }
    for (const callee of this.leaking) {
      for (const dependent of dependents.at(callee)) this.leaking.add(dependent);
    }
  }

  isFresh(node: Expression): boolean {
    return this.check(node, (callee) => !this.leaking.has(callee));
  }

  /** `return` hands out a global or an attribute itself, but a copy of what a local stands for. */
  returnsCopy(node: Return, routine: Routine): boolean {
    const local = localAtRoot(node, routine);
    return (
      local !== undefined && !isOwned(local) && node.value !== null && !this.isFresh(node.value)
    );
  }

  private check(node: Expression, returnsFresh: ReturnsFresh): boolean {
    if (!mayBe(this.typing.of(node), LIST | OBJECT)) return true;
    switch (node.kind) {
      case 'list':
      case 'new':
      case 'cascade':
        return true;
      case 'name':
        return node.isLastUse === true;
      case 'braces':
        return this.check(node.base, returnsFresh);
      case 'binary': {
        let first: Expression = node;
        while (first.kind === 'binary' && first.operator === '+') first = first.left;
        if (first.kind === 'binary') {
          return first.operator === ':' && !mayBe(this.typing.of(first.left), LIST | OBJECT);
        }
        return this.typing.of(first) === LIST && this.check(first, returnsFresh);
      }
      case 'call':
        return this.checkCall(node, returnsFresh);
      case 'methodCall':
        return this.checkMethods(node.name, returnsFresh);
      default:
        return false;
    }
  }

  private checkMethods(name: string, returnsFresh: ReturnsFresh): boolean {
    return !this.members.hasUnknownMethods && returnsFresh(name);
  }

  private checkCall({ name, callee = {} }: Call, returnsFresh: ReturnsFresh): boolean {
    const { receiver, isMethod, routine, builtIn } = callee;
    if (receiver && !this.checkMethods(name, returnsFresh)) return false;
    return (
      isMethod || (routine ? returnsFresh(routine) : builtIn !== undefined && !builtIn.givesAlias)
    );
  }
}

/** The local in `return x`, `return x[i]` or `return x.name`. */
function localAtRoot({ value, isReference }: Return, routine: Routine): Variable | undefined {
  const root = value && !isReference && routine.kind !== 'eval' ? rootOf(value) : undefined;
  const variable = root && variableOf(root);
  return variable?.scope === routine.locals ? variable : undefined;
}
