import type * as t from '@babel/types';
import * as b from '../emit/builders.js';
import type { Block } from './graph.js';
import { reversePostorder } from './order.js';

/** The flat form that suits any graph: a `switch` with one case a block, in a loop. */
export function switchLoop(
  entry: Block,
  end: Block,
  selector: t.Identifier,
  label: string,
): t.Statement[] {
  const blocks = reversePostorder(entry).filter((block) => block !== end);
  const numbers = new Map(blocks.map((block, index) => [block, index]));
  const goTo = (target: Block): t.Statement[] => {
    const number = numbers.get(target);
    if (number === undefined) return [b.breaks(label)];
    return [b.statement(b.assign(selector, b.number(number))), b.continues(label)];
  };
  const cases = blocks.map(({ body, exit }, index) => {
    const goOn = (target: Block): t.Statement[] =>
      target === blocks[index + 1] ? [] : goTo(target);
    const statements = [...body];
    if (exit.kind === 'branch') statements.push(b.ifElse(exit.test, goTo(exit.to)));
    if (exit.kind === 'switch') {
      statements.push(
        b.switchOn(
          exit.value,
          exit.cases.map(({ test, to }) => b.switchCase(test, goTo(to))),
        ),
      );
    }
    if (exit.kind !== 'stop') {
      statements.push(...goOn(exit.kind === 'jump' ? exit.to : exit.otherwise));
    }
    return b.switchCase(b.number(index), statements);
  });
  return [b.labelled(label, b.whileLoop(b.boolean(true), [b.switchOn(selector, cases)]))];
}
