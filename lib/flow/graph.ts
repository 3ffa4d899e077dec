import type * as t from '@babel/types';
import type { Position } from '../source/source-set.js';

/** A test or a value that ends a block has a place in the source, like a statement. */
interface Located {
  pos?: Position;
}

export type Exit =
  | { kind: 'jump'; to: Block }
  | ({ kind: 'branch'; test: t.Expression; to: Block; otherwise: Block } & Located)
  | ({ kind: 'switch'; value: t.Expression; cases: Case[]; otherwise: Block } & Located)
  /** The body returns or throws. */
  | { kind: 'stop' };

export interface Case {
  test: t.Expression;
  to: Block;
}

export class Block {
  /** Any statements but declarations, and a `break` or `continue` that would leave them. */
  body: t.Statement[] = [];
  exit: Exit = { kind: 'stop' };
  /** Its rank in the source, which the output follows where it can. */
  rank = 0;
  /** The last search to have met it. A set of the blocks would be slower. */
  metBy: object | undefined;

  /** @param label its name in the source: a byte string */
  constructor(public label?: string) {}

  /** Each block that can follow this one, once. */
  successors(): Block[] {
    const { exit } = this;
    if (exit.kind === 'stop') return [];
    if (exit.kind === 'jump') return [exit.to];
    if (exit.kind === 'switch') {
      return [...new Set([...exit.cases.map(({ to }) => to), exit.otherwise])];
    }
    return exit.to === exit.otherwise ? [exit.to] : [exit.to, exit.otherwise];
  }

  redirect(replace: (target: Block) => Block): void {
    const { exit } = this;
    if ('to' in exit) exit.to = replace(exit.to);
    if ('otherwise' in exit) exit.otherwise = replace(exit.otherwise);
    if ('cases' in exit) exit.cases = exit.cases.map(({ test, to }) => ({ test, to: replace(to) }));
  }
}

/** Builds a graph from code that is read from top to bottom. */
export class FlowGraph {
  readonly entry = new Block();
  /** Stands for whatever follows the code. Control that runs off the last block goes here. */
  readonly end = new Block('end');
  private current = this.entry;
  private placed = 0;

  add(...statements: t.Statement[]): void {
    this.current.body.push(...statements);
  }

  /** Goes on in `block`, into which the code so far falls. */
  place(block: Block): void {
    this.close({ kind: 'jump', to: block }, block);
  }

  jump(to: Block): void {
    this.close({ kind: 'jump', to });
  }

  jumpIf(test: t.Expression, to: Block, pos?: Position): void {
    const otherwise = new Block();
    this.close({ kind: 'branch', test, to, otherwise, pos }, otherwise);
  }

  /** A computed jump. Where no case matches, control goes on to what is added next. */
  jumpOn(value: t.Expression, cases: Case[], pos?: Position): void {
    const otherwise = new Block();
    this.close({ kind: 'switch', value, cases, otherwise, pos }, otherwise);
  }

  /** Says that the last statement returns or throws. */
  stop(): void {
    this.close({ kind: 'stop' });
  }

  private close(exit: Exit, next = new Block()): void {
    this.current.exit = exit;
    this.current = next;
    next.rank = ++this.placed;
  }
}
