// Finds the reads after which a local's value is dead, so that storing it can move it.
//
// That holds for the last mention of a variable, where no loop leads back from it to a mention
// that could see the old value: it is outside all loops, or each pass starts by assigning anew.
import { workAt } from '../../../source/progress.js';
import type { Name } from '../ast.js';
import { type Program, type Routine, type Variable, variableOf } from '../ir.js';
import { LIST, mayBe, OBJECT } from '../types.js';
import { childrenOf, isLoop, type Node, walk } from '../walk.js';

interface Block {
  /** The innermost loop or braces around it. */
  repeater?: Node;
  isOpen: boolean;
}

interface Life {
  /** The block in which the first mention assigns it, while all mentions stay in that block. */
  home?: Block;
  last: Name;
  /** That is also the first mention. */
  isBirth: boolean;
  lastStatement: Node;
  lastBlock: Block;
  isAloneInStatement: boolean;
}

export function isOwned(variable: Variable | undefined): variable is Variable {
  if (!variable || variable.scope.isReflected) return false;
  return !(variable.isParameter || variable.isCaptured || variable.isAlias || variable.isAmbiguous);
}

function isWorthMoving(variable: Variable): boolean {
  return mayBe(variable.type, LIST | OBJECT) && isOwned(variable);
}

function markRoutine({ body }: Routine): void {
  const lives = new Map<Variable, Life>();

  function mention(name: Name, statement: Node, block: Block): void {
    const variable = variableOf(name);
    if (!variable || !isWorthMoving(variable)) return;
    const life = lives.get(variable);
    const expression = statement.kind === 'expression' ? statement.expression : undefined;
    const isBirth =
      expression?.kind === 'assign' && expression.operator === '=' && expression.target === name;
    const isAloneInStatement = life?.lastStatement !== statement;
    // `x = f(x)` reads the value of the pass before.
    const staysHome = life?.home?.isOpen && (isAloneInStatement || !life.isBirth);
    const home = life ? (staysHome ? life.home : undefined) : isBirth ? block : undefined;
    lives.set(variable, {
      home,
      isBirth: !life,
      last: name,
      lastStatement: statement,
      lastBlock: block,
      isAloneInStatement,
    });
  }

  function visitBlock(nodes: Node[], repeater?: Node): void {
    const block: Block = { repeater, isOpen: true };
    let statement: Node;
    const visit = (node: Node): boolean => {
      if (node.kind === 'name') mention(node, statement, block);
      const blocks = blocksOf(node);
      if (!blocks) return true;
      const inner = isLoop(node) || node.kind === 'braces' ? node : repeater;
      for (const each of blocks) visitBlock(each, inner);
      return false;
    };
    for (statement of nodes) {
      workAt(statement.pos);
      walk([statement], visit);
    }
    block.isOpen = false;
  }

  visitBlock(body);
  for (const { home, last, lastBlock, isAloneInStatement } of lives.values()) {
    const { repeater } = lastBlock;
    last.isLastUse =
      isAloneInStatement &&
      repeater?.kind !== 'braces' &&
      (!repeater || home?.repeater === repeater);
  }
}

function blocksOf(node: Node): Node[][] | undefined {
  switch (node.kind) {
    case 'try':
      return [node.body, node.handler];
    case 'if':
      return [node.branches, node.otherwise];
    case 'switch':
      return [[node.subject], node.branches, node.otherwise];
    case 'while':
    case 'do':
    case 'forTo':
    case 'forIn':
    case 'branch':
    case 'braces':
    case 'load':
      return [childrenOf(node)];
    default:
      return undefined;
  }
}

export function markLastUses({ routines }: Program): void {
  for (const routine of routines) {
    if ([...routine.locals.variables.values()].some(isWorthMoving)) markRoutine(routine);
  }
}
