// Assigning to a name in a function changes the global of that name if it exists by then, and
// otherwise makes a local. So it matters which comes first in the top-level code: the global, or
// the first statement that may reach the function.
import { FILL_TEMPLATE } from '../built-ins.js';
import {
  type ClassDefinition,
  lineageOf,
  type Program,
  type Routine,
  type Variable,
} from '../ir.js';
import { type Node, nodesOf } from '../walk.js';
import type { Members } from './members.js';

/** The methods that Ring calls with no call in the source. */
const IMPLICIT_METHOD = /^(?:get|set|brace|operator$|init$)/;

const REACHES_ANYTHING = new Set([
  'eval',
  FILL_TEMPLATE,
  'ringvm_evalinscope',
  'addmethod',
  'mergemethods',
]);

export class Timeline {
  private now = 0;
  private everythingReachedAt = Infinity;
  private readonly reachedAt = new Map<Routine, number>();
  private readonly reachedNames = new Set<string>();
  private readonly startedClasses = new Set<ClassDefinition>();
  private readonly createdAt = new Map<Variable, number>();
  private readonly setAt = new Map<Variable, number>();

  constructor(
    private readonly program: Program,
    private readonly members: Members,
  ) {}

  /** From here on the global exists, though the value for it is still being computed. */
  create(global: Variable): void {
    if (!this.createdAt.has(global)) this.createdAt.set(global, this.now++);
  }

  set(global: Variable): void {
    this.create(global);
    if (!this.setAt.has(global)) this.setAt.set(global, this.now++);
  }

  /** The top-level code evaluates a node. */
  evaluate(node: Node): void {
    // `main` runs even where the top-level code returns early.
    if (node.kind === 'return') this.reachEverything();
    const pending = this.calleesOf(node);
    for (let routine; (routine = pending.pop());) {
      if (this.reachedAt.has(routine)) continue;
      this.reachedAt.set(routine, this.now);
      for (const inner of nodesOf(routine)) {
        for (const callee of this.calleesOf(inner)) pending.push(callee);
      }
    }
  }

  existsFor(global: Variable, routine: Routine): boolean {
    return (this.createdAt.get(global) ?? Infinity) < this.firstRunOf(routine);
  }

  isSetFor(global: Variable, routine: Routine): boolean {
    return (this.setAt.get(global) ?? Infinity) < this.firstRunOf(routine);
  }

  private firstRunOf(routine: Routine): number {
    return Math.min(this.reachedAt.get(routine) ?? Infinity, this.everythingReachedAt);
  }

  private reachEverything(): Routine[] {
    this.everythingReachedAt = Math.min(this.everythingReachedAt, this.now);
    return [];
  }

  private named(name: string): Routine[] {
    if (this.reachedNames.has(name)) return [];
    this.reachedNames.add(name);
    const routine = this.program.functions.get(name);
    return [...(routine ? [routine] : []), ...this.members.methodsNamed(name)];
  }

  private startedBy(definition: ClassDefinition): Routine[] {
    if (this.startedClasses.has(definition)) return [];
    const lineage = lineageOf(definition).filter((each) => !this.startedClasses.has(each));
    for (const each of lineage) this.startedClasses.add(each);
    return lineage.flatMap(({ region, methods }) => [
      region,
      ...[...methods.values()].filter(({ name }) => IMPLICIT_METHOD.test(name)),
    ]);
  }

  private calleesOf(node: Node): Routine[] {
    switch (node.kind) {
      case 'call':
        return REACHES_ANYTHING.has(node.name) ? this.reachEverything() : this.named(node.name);
      case 'methodCall':
        return this.named(node.name);
      case 'new':
        return node.definition ? this.startedBy(node.definition) : this.reachEverything();
      case 'dynamicCall':
        return this.reachEverything();
      default:
        return [];
    }
  }
}
