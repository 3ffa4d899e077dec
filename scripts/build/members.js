// Cuts a declaration around the members that a program may do without.
import * as t from '@babel/types';

/** The engine calls these, though no code mentions them. */
const PROTOCOLS = ['next', 'return', 'throw', 'then', 'toJSON'];

/** A class's methods, and an object's getters. Other properties may be a table's entries. */
function membersOf(statement) {
  const value = statement.declarations?.[0].init ?? statement;
  if (t.isClass(value)) return value.body.body.filter((each) => t.isClassMethod(each));
  if (t.isObjectExpression(value)) return value.properties.filter(({ kind }) => kind === 'get');
  return [];
}

function isOptional({ computed, key: { name } }, publicNames) {
  if (computed || name === undefined) return false;
  return !(name in Object.prototype || PROTOCOLS.includes(name) || publicNames.includes(name));
}

/** Gives ranges of whole lines. One that is a member has its name, and the comments above it. */
export function cutAtMembers(statement, code, publicNames) {
  const pieces = [];
  let rest = statement.start;
  for (const member of membersOf(statement).filter((each) => isOptional(each, publicNames))) {
    const start = code.lastIndexOf('\n', (member.leadingComments?.[0] ?? member).start) + 1;
    const end = code.indexOf('\n', member.end);
    if (start > rest) pieces.push({ start: rest, end: start - 1 });
    pieces.push({ start, end, member: member.key.name });
    rest = end + 1;
  }
  return [...pieces, { start: rest, end: statement.end }];
}

function mentionsBy(node) {
  if (t.isStringLiteral(node)) return [node];
  if (t.isObjectPattern(node)) return node.properties.flatMap(({ key }) => key ?? []);
  const isAccess = t.isMemberExpression(node) || t.isOptionalMemberExpression(node);
  return isAccess && !node.computed ? [node.property] : [];
}

/** Every place that could name a member: after a dot, in a pattern, or as a string. */
export function mentionsIn(statement) {
  const mentions = [];
  t.traverseFast(statement, (node) => mentions.push(...mentionsBy(node)));
  return mentions.map(({ start, name, value }) => ({ start, name: name ?? value }));
}
