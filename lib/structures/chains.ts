/**
 * Folds `a + b - c ...`, which parsers group to the left, from its first operand on. It does not
 * recurse down the chain, so a sum of any length is no nesting.
 *
 * @param last the link at the top of the tree
 * @param belongs ends the chain at an operator of another sort
 */
export function foldChain<Link extends { kind: 'binary'; left: { kind: string } }, Result>(
  last: Link,
  first: (operand: Link['left']) => Result,
  next: (left: Result, link: Link) => Result,
  belongs?: (link: Link) => boolean,
): Result {
  let operand: Link['left'] = last.left;
  if (operand.kind !== 'binary') return next(first(operand), last);
  const links = [last];
  while (operand.kind === 'binary' && (!belongs || belongs(operand as Link))) {
    links.push(operand as Link);
    operand = (operand as Link).left;
  }
  return links.reduceRight(next, first(operand));
}
