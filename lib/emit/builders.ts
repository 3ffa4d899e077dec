// Terse constructors for Babel nodes, so that lowering code has the shape of its output.
// They skip the validation of @babel/types' own builders, which would dominate compile time.
import type * as t from '@babel/types';
import type { Position } from '../source/source-set.js';
import { spendOnText } from '../structures/budget.js';
import { flatMap } from '../structures/collections.js';
import { sharing } from '../structures/sharing.js';
import { counted } from './growth.js';
import { isIdentifierName } from './names.js';

export type Parameter = t.Identifier | t.AssignmentPattern | t.RestElement;
export type Target = t.Identifier | t.MemberExpression;
export type Argument = t.Expression | t.SpreadElement;
export type Comparison = '===' | '!==' | '<' | '<=' | '>' | '>=';

// Where nodes came from

/**
 * Marks a statement with its place in the source, for source maps and comments. The common
 * statements are built with room for it, as adding a field to an object is slow.
 */
export function at<Node extends t.Statement | t.ClassMethod>(
  pos: Position | null | undefined,
  node: Node,
): Node {
  node.start = pos;
  return node;
}

/** A name where it is declared, with its place in the source. */
export function nameAt(pos: Position, { name }: t.Identifier, type?: t.TSType): t.Identifier {
  return { type: 'Identifier', name, typeAnnotation: annotation(type), start: pos };
}

// Names and literals. Those that are alike are one node, which saves a third of a tree's memory.

const plainName = sharing(ownName);
const plainString = sharing((value: string): t.StringLiteral => ({ type: 'StringLiteral', value }));
const plainNumber = sharing((value: number): t.NumericLiteral => ({
  type: 'NumericLiteral',
  value,
  extra: undefined,
}));

function annotation(type: t.TSType | undefined): t.TSTypeAnnotation | undefined {
  return type && { type: 'TSTypeAnnotation', typeAnnotation: type };
}

/** A name. A type, here and below, shows only in TypeScript output. */
export function id(name: string, type?: t.TSType): t.Identifier {
  return type ? ownName(name, type) : plainName(name);
}

/** A name that is not shared, and so can be changed later. */
export function ownName(name: string, type?: t.TSType): t.Identifier {
  return { type: 'Identifier', name, typeAnnotation: annotation(type) };
}

export function number(value: number, spelling?: string): t.Expression {
  if (value < 0 || Object.is(value, -0)) return unary('-', number(-value));
  if (!Number.isFinite(value)) return id(String(value));
  if (spelling === undefined) return plainNumber(value);
  return { type: 'NumericLiteral', value, extra: { raw: spelling, rawValue: value } };
}

export function bigint(value: bigint): t.Expression {
  if (value < 0n) return unary('-', bigint(-value));
  return { type: 'BigIntLiteral', value: String(value) };
}

export function string(value: string): t.StringLiteral {
  return plainString(value);
}

export function boolean(value: boolean): t.BooleanLiteral {
  return { type: 'BooleanLiteral', value };
}

export function thisValue(): t.ThisExpression {
  return { type: 'ThisExpression' };
}

export function superValue(): t.Super {
  return { type: 'Super' };
}

export function array(elements: Argument[]): t.ArrayExpression {
  return { type: 'ArrayExpression', elements };
}

export function property(name: string, value: t.Expression): t.ObjectProperty {
  // Only a computed `__proto__` makes a property; any other spelling sets the prototype.
  const computed = name === '__proto__';
  const key = isIdentifierName(name) && !computed ? id(name) : string(name);
  return { type: 'ObjectProperty', key, value, computed, shorthand: !computed };
}

export function object(
  properties: Record<string, t.Expression | undefined> | t.ObjectExpression['properties'],
): t.ObjectExpression {
  if (Array.isArray(properties)) return { type: 'ObjectExpression', properties };
  const entries = Object.entries(properties);
  return object(flatMap(entries, ([name, value]) => (value ? [property(name, value)] : [])));
}

export function objectPattern(properties: t.ObjectProperty[]): t.ObjectPattern {
  return { type: 'ObjectPattern', properties };
}

// Operators

export function unary(
  operator: t.UnaryExpression['operator'],
  argument: t.Expression,
): t.UnaryExpression {
  return { type: 'UnaryExpression', operator, argument, prefix: true };
}

export function binary(
  left: t.Expression,
  operator: t.BinaryExpression['operator'],
  right: t.Expression,
): t.BinaryExpression {
  return counted({ type: 'BinaryExpression', operator, left, right });
}

const ORDERED = { isOrdered: true };

/** A comparison of values that are never NaN, which `not` may therefore turn round. */
export function compare(
  left: t.Expression,
  operator: Comparison,
  right: t.Expression,
): t.BinaryExpression {
  return counted({ type: 'BinaryExpression', operator, left, right, extra: ORDERED });
}

export function logical(
  left: t.Expression,
  operator: t.LogicalExpression['operator'],
  right: t.Expression,
): t.LogicalExpression {
  return counted({ type: 'LogicalExpression', operator, left, right });
}

export const OPPOSITES = {
  '===': '!==',
  '!==': '===',
  '<': '>=',
  '>=': '<',
  '>': '<=',
  '<=': '>',
} as const;
const DEEPEST_DE_MORGAN = 4;

function opposite(test: t.Expression, depth: number): t.Expression | undefined {
  if (test.type === 'BooleanLiteral') return boolean(!test.value);
  if (test.type === 'UnaryExpression' && test.operator === '!') return test.argument;
  if (test.type === 'BinaryExpression') {
    const turns = test.extra?.isOrdered || test.operator === '===' || test.operator === '!==';
    return turns ? { ...test, operator: OPPOSITES[test.operator as Comparison] } : undefined;
  }
  if (test.type === 'LogicalExpression' && test.operator !== '??' && depth < DEEPEST_DE_MORGAN) {
    const [left, right] = [opposite(test.left, depth + 1), opposite(test.right, depth + 1)];
    return left && right && logical(left, test.operator === '&&' ? '||' : '&&', right);
  }
  return undefined;
}

/** The opposite of a condition, for use as a condition: `not(!x)` is `x`. */
export function not(test: t.Expression): t.Expression {
  return opposite(test, 0) ?? unary('!', test);
}

export function conditional(
  test: t.Expression,
  consequent: t.Expression,
  alternate: t.Expression,
): t.ConditionalExpression {
  return counted({ type: 'ConditionalExpression', test, consequent, alternate });
}

export function assign(
  left: Target | t.ArrayPattern,
  right: t.Expression,
  operator = '=',
): t.AssignmentExpression {
  return counted({ type: 'AssignmentExpression', operator, left, right });
}

export function update(
  argument: Target,
  operator: '++' | '--',
  prefix = false,
): t.UpdateExpression {
  return { type: 'UpdateExpression', operator, argument, prefix };
}

export function sequence(expressions: t.Expression[]): t.Expression {
  return expressions.length === 1 ? expressions[0] : { type: 'SequenceExpression', expressions };
}

export function cast(expression: t.Expression, type: t.TSType): t.TSAsExpression {
  return { type: 'TSAsExpression', expression, typeAnnotation: type };
}

// Members and calls

export function index(object: t.Expression, key: t.Expression): t.MemberExpression {
  return counted({ type: 'MemberExpression', object, property: key, computed: true });
}

export function member(object: t.Expression, name: string): t.MemberExpression {
  spendOnText(name);
  if (!isIdentifierName(name)) return index(object, string(name));
  return counted({ type: 'MemberExpression', object, property: id(name), computed: false });
}

export function call(callee: t.Expression, args: Argument[] = []): t.CallExpression {
  return counted({ type: 'CallExpression', callee, arguments: args });
}

export function method(
  object: t.Expression,
  name: string,
  args: Argument[] = [],
): t.CallExpression {
  return call(member(object, name), args);
}

export function construct(callee: t.Expression, args: Argument[] = []): t.NewExpression {
  return { type: 'NewExpression', callee, arguments: args, typeParameters: null };
}

export function spread(argument: t.Expression): t.SpreadElement {
  return { type: 'SpreadElement', argument };
}

export function yields(argument?: t.Expression, delegate = false): t.YieldExpression {
  return { type: 'YieldExpression', argument, delegate };
}

// Functions

export function withDefault(left: t.Identifier, right: t.Expression): t.AssignmentPattern {
  return { type: 'AssignmentPattern', left, right };
}

export function rest(name: string, type?: t.TSType): t.RestElement {
  return { type: 'RestElement', argument: id(name), typeAnnotation: annotation(type) };
}

export interface FunctionOptions {
  returns?: t.TSType;
  generator?: boolean;
}

export function functionDeclaration(
  name: t.Identifier,
  params: Parameter[],
  body: t.Statement[],
  { returns, generator = false }: FunctionOptions = {},
): t.FunctionDeclaration {
  return {
    type: 'FunctionDeclaration',
    start: undefined,
    id: name,
    params,
    body: block(body),
    returnType: annotation(returns),
    generator,
    async: false,
  };
}

export function functionExpression(
  params: Parameter[],
  body: t.Statement[],
  { returns, generator = false }: FunctionOptions = {},
): t.FunctionExpression {
  const parts = { params, body: block(body), returnType: annotation(returns) };
  return { type: 'FunctionExpression', ...parts, generator, async: false };
}

export function arrow(
  params: Parameter[],
  body: t.Expression | t.Statement[],
  returns?: t.TSType,
): t.ArrowFunctionExpression {
  const expression = !Array.isArray(body);
  const parts = { params, body: expression ? body : block(body), returnType: annotation(returns) };
  return { type: 'ArrowFunctionExpression', ...parts, expression, async: false };
}

// Statements

export function statement(expression: t.Expression): t.ExpressionStatement {
  return counted({ type: 'ExpressionStatement', start: undefined, expression });
}

const NO_DIRECTIVES: t.Directive[] = [];

export function block(body: t.Statement[]): t.BlockStatement {
  return counted({ type: 'BlockStatement', body, directives: NO_DIRECTIVES });
}

export function declare(
  kind: 'let' | 'const',
  variables: [t.Identifier | t.ArrayPattern | t.ObjectPattern, t.Expression?][],
): t.VariableDeclaration {
  const declarations = variables.map(([name, init]): t.VariableDeclarator => ({
    type: 'VariableDeclarator',
    id: name,
    init,
  }));
  return counted({ type: 'VariableDeclaration', start: undefined, kind, declarations });
}

export function constant(name: t.Identifier, value: t.Expression): t.VariableDeclaration {
  return declare('const', [[name, value]]);
}

export function variable(name: t.Identifier, value?: t.Expression): t.VariableDeclaration {
  return declare('let', [[name, value]]);
}

const JUMPS = new Set(['ReturnStatement', 'BreakStatement', 'ContinueStatement', 'ThrowStatement']);
const STAYS_ON_THE_LINE = new Set(['ExpressionStatement', ...JUMPS]);

/** A body needs no braces where it is one simple statement. */
function body(statements: t.Statement[]): t.Statement {
  const isSimple = statements.length === 1 && STAYS_ON_THE_LINE.has(statements[0].type);
  return isSimple ? statements[0] : block(statements);
}

export function ifElse(
  test: t.Expression,
  consequent: t.Statement[],
  alternate: t.Statement[] = [],
): t.IfStatement {
  const node = (first: t.Statement, second?: t.Statement): t.IfStatement => ({
    type: 'IfStatement',
    start: undefined,
    test,
    consequent: first,
    alternate: second,
  });
  if (alternate.length === 0) return node(body(consequent));
  const isChain = alternate.length === 1 && alternate[0].type === 'IfStatement';
  return node(block(consequent), isChain ? alternate[0] : block(alternate));
}

export interface Arm {
  pos: Position;
  test: t.Expression;
  body: t.Statement[];
}

export function ifChain(arms: Arm[], otherwise: t.Statement[]): t.Statement[] {
  return arms.reduceRight(
    (rest, arm) => [at(arm.pos, ifElse(arm.test, arm.body, rest))],
    otherwise,
  );
}

export function whileLoop(test: t.Expression, statements: t.Statement[]): t.WhileStatement {
  return { type: 'WhileStatement', start: undefined, test, body: block(statements) };
}

export function doWhile(statements: t.Statement[], test: t.Expression): t.DoWhileStatement {
  return { type: 'DoWhileStatement', test, body: block(statements) };
}

export function forLoop(
  init: t.ForStatement['init'],
  test: t.Expression | undefined,
  step: t.Expression | undefined,
  statements: t.Statement[],
): t.ForStatement {
  return { type: 'ForStatement', init, test, update: step, body: block(statements) };
}

export function switchCase(test: t.Expression | null, consequent: t.Statement[]): t.SwitchCase {
  return { type: 'SwitchCase', test, consequent };
}

export function switchOn(discriminant: t.Expression, cases: t.SwitchCase[]): t.SwitchStatement {
  return { type: 'SwitchStatement', discriminant, cases };
}

export function labelled(label: string, statement: t.Statement): t.LabeledStatement {
  return { type: 'LabeledStatement', label: id(label), body: statement };
}

export function breaks(label?: string): t.BreakStatement {
  return { type: 'BreakStatement', label: label === undefined ? null : id(label) };
}

export function continues(label?: string): t.ContinueStatement {
  return { type: 'ContinueStatement', label: label === undefined ? null : id(label) };
}

export function returns(argument?: t.Expression): t.ReturnStatement {
  return { type: 'ReturnStatement', start: undefined, argument };
}

export function throws(argument: t.Expression): t.ThrowStatement {
  return { type: 'ThrowStatement', argument };
}

export function tryCatch(
  attempt: t.Statement[],
  error: t.Identifier,
  handler: t.Statement[],
): t.TryStatement {
  const clause: t.CatchClause = { type: 'CatchClause', param: error, body: block(handler) };
  return { type: 'TryStatement', block: block(attempt), handler: clause };
}

export function tryFinally(attempt: t.Statement[], finalizer: t.Statement[]): t.TryStatement {
  return { type: 'TryStatement', block: block(attempt), finalizer: block(finalizer) };
}

/** Whether control certainly does not reach the end of these statements. */
export function endsAbruptly(statements: t.Statement[]): boolean {
  let last = statements.at(-1);
  while (last?.type === 'IfStatement' && last.alternate && endsAbruptly([last.consequent])) {
    last = last.alternate;
  }
  if (last?.type === 'BlockStatement') return endsAbruptly(last.body);
  return last !== undefined && JUMPS.has(last.type);
}
