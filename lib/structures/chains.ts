/**
 * Folds `a + b - c ...`, which parsers group to the left, from its first operand on. It does not
 * recurse down the chain, so a sum of any length is no nesting.
 *
 * @param last the link at the top of the tree
 * @param context for `first` and `next`, so that a hot caller needs no closures
 * @param belongs ends the chain at an operator of another sort
 */
export function foldChain<Link extends { kind: 'binary'; left: { kind: string } }, Result, Context>(
  last: Link,
  first: (operand: Link['left'], context: Context) => Result,
  next: (left: Result, link: Link, context: Context) => Result,
  context: Context,
  belongs?: (link: Link) => boolean,
): Result {
  let operand: Link['left'] = last.left;
  if (operand.kind !== 'binary') return next(first(operand, context), last, context);
  const links = [last];
  while (operand.kind === 'binary' && (!belongs || belongs(operand as Link))) {
    links.push(operand as Link);
    operand = (operand as Link).left;
  }
  let result = first(operand, context);
  for (let link; (link = links.pop());) result = next(result, link, context);
  return result;
}
