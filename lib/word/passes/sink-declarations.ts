// These languages declare their locals first and assign them later. Where a local's first mention
// is an assignment, and all its mentions lie in the same block or loop, it is declared there.
import type * as ir from '../ir.js';
import { type Node, walk } from '../walk.js';

type Assignment = ir.Expression & { kind: 'assign'; target: ir.Variable };

/** What a `for` declares cannot be moved off the stack: see emit/frames.ts. */
const MOST_COUNTERS = 10_000;

function isBare({ declared, value }: ir.Declaration): boolean {
  return !value && declared.kind === 'variable' && declared.storage === undefined;
}

class Sinking {
  /** For each local with no initial value, how many mentions it has, and how many have been passed. */
  private readonly mentions = new Map<unknown, { total: number; passed: number }>();
  private readonly sunk = new Set<unknown>();
  private counters = 0;

  constructor(body: ir.Statement[]) {
    walk(body, (node) => {
      if (node.kind === 'declare' && isBare(node)) {
        this.mentions.set(node.declared, { total: 0, passed: 0 });
      }
      // Through its address, a variable can be reached from anywhere.
      if (node.kind === 'address') this.mentions.delete(node.of);
      const counts = node.kind === 'variable' && this.mentions.get(node);
      if (counts) counts.total++;
    });
  }

  get hasCandidates(): boolean {
    return this.mentions.size > 0;
  }

  /** Rewrites a list of statements. */
  block(body: ir.Statement[]): ir.Statement[] {
    const firsts = body.map((statement) => this.statement(statement));
    const rewritten = body.map((statement, index): ir.Statement => {
      const first = firsts[index];
      if (!first || !this.sink(first)) return statement;
      return { kind: 'declare', pos: statement.pos, declared: first.target, value: first.value };
    });
    return rewritten.filter(
      (each) => each.kind !== 'declare' || each.value || !this.sunk.has(each.declared),
    );
  }

  /** Gives the assignment that a statement is, where that is its target's first mention. */
  private statement(statement: ir.Statement): Assignment | undefined {
    if (statement.kind === 'evaluate') return this.firstAssignment(statement.expression);
    if (statement.kind === 'block') {
      statement.body = this.block(statement.body);
    } else if (statement.kind === 'if') {
      for (const branch of statement.branches) {
        this.pass(branch.test);
        branch.body = this.block(branch.body);
      }
      statement.otherwise = this.block(statement.otherwise);
    } else if (statement.kind === 'loop') {
      const first = statement.start && this.firstAssignment(statement.start);
      this.pass(statement.test);
      // The step runs after the body, so counting it first only keeps its variables out of there.
      if (statement.step) this.pass(statement.step);
      statement.body = this.block(statement.body);
      if (first && this.counters < MOST_COUNTERS && this.sink(first)) {
        statement.declaresCounter = true;
        this.counters++;
      }
    } else {
      this.pass(statement);
    }
    return undefined;
  }

  private firstAssignment(expression: ir.Expression): Assignment | undefined {
    const counts = expression.kind === 'assign' ? this.mentions.get(expression.target) : undefined;
    this.pass(expression);
    return counts?.passed === 1 ? (expression as Assignment) : undefined;
  }

  private pass(root: Node): void {
    walk([root], (node) => {
      const counts = node.kind === 'variable' && this.mentions.get(node);
      if (counts) counts.passed++;
    });
  }

  private sink({ target }: Assignment): boolean {
    const counts = this.mentions.get(target);
    if (counts?.passed === counts?.total) this.sunk.add(target);
    return this.sunk.has(target);
  }
}

export function sinkDeclarations(routine: ir.Routine): void {
  const sinking = new Sinking(routine.body);
  if (sinking.hasCandidates) routine.body = sinking.block(routine.body);
}
