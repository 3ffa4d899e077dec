/**
 * Folds `a + b - c ...`, which parsers group to the left, from its first operand on. It does not
 * recurse down the chain, so a sum of any length is no nesting.
 */
export function foldChain<Node, Link extends Node & { left: Node }, Result>(
  node: Node,
  isLink: (node: Node) => node is Link,
  first: (operand: Node) => Result,
  next: (left: Result, link: Link) => Result,
): Result {
  const links: Link[] = [];
  let operand = node;
  while (isLink(operand)) {
    links.push(operand);
    operand = operand.left;
  }
  return links.reduceRight(next, first(operand));
}
