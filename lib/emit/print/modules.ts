import type * as t from '@babel/types';
import { spellString } from './strings.js';
import { unprintable, type Writer } from './writer.js';

function renamed(from: t.Identifier | t.StringLiteral, to: t.Identifier | t.StringLiteral): string {
  const [first, second] = [from, to].map((each) =>
    each.type === 'Identifier' ? each.name : spellString(each.value),
  );
  return first === second ? first : `${first} as ${second}`;
}

function specifier(node: t.Node): string {
  switch (node.type) {
    case 'ImportSpecifier':
      return (node.importKind === 'type' ? 'type ' : '') + renamed(node.imported, node.local);
    case 'ImportDefaultSpecifier':
      return node.local.name;
    case 'ImportNamespaceSpecifier':
      return `* as ${node.local.name}`;
    case 'ExportSpecifier':
      return renamed(node.local, node.exported);
    default:
      return unprintable(node);
  }
}

/** The specifiers of one declaration are all of a kind. */
export function importList({ specifiers, source }: t.ImportDeclaration, out: Writer): void {
  const list = specifiers.map(specifier).join(', ');
  const clause = specifiers[0].type === 'ImportSpecifier' ? `{ ${list} }` : list;
  out.write(`import ${clause} from ${spellString(source.value)};`);
}

export function exportList({ specifiers }: t.ExportNamedDeclaration, out: Writer): void {
  out.write(`export { ${specifiers.map(specifier).join(', ')} };`);
}
