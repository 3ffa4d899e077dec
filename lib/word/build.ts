// Constructors for the word IR.
import type { Position } from '../source/source-set.js';
import type { If } from './ast.js';
import type * as ir from './ir.js';

export const MEMORY: ir.Expression = { kind: 'memory' };

export function number(value: number, form?: ir.Form): ir.Expression {
  return { kind: 'number', value: value | 0, form };
}

/** The form of a literal, by how the source spells it. */
export function formOf(spelling = ''): ir.Form | undefined {
  if (spelling[0] === "'") return 'character';
  return spelling.length > 2 && /^0[xhb]/i.test(spelling) ? 'hexadecimal' : undefined;
}

export function bitPattern(value: number): ir.Expression {
  return number(value, 'hexadecimal');
}

export function text(text: string): ir.Expression {
  return { kind: 'text', text };
}

// Each of these has every field from the start, so that V8 gives all of a kind one shape.

export function constant(name: string, pos: Position, value: number, form?: ir.Form): ir.Constant {
  return { kind: 'constant', name, pos, value, form, valueName: undefined, addressName: undefined };
}

export function variable(
  name: string,
  pos: Position,
  scope: ir.Variable['scope'],
  storage?: number,
): ir.Variable {
  return {
    kind: 'variable',
    name,
    pos,
    scope,
    storage,
    isAddressed: false,
    isAssigned: false,
    valueName: undefined,
    addressName: undefined,
  };
}

export function routine(name: string, pos: Position, isExported: boolean): ir.Routine {
  return {
    kind: 'routine',
    name,
    pos,
    parameters: [],
    body: [],
    isExported,
    valueName: undefined,
    addressName: undefined,
  };
}

export function staticText(kind: 'string' | 'packed', text: string): ir.StaticData {
  return { kind, text, isWritten: false, valueName: undefined, addressName: undefined };
}

export function table(words: ir.Expression[]): ir.StaticData {
  return { kind: 'table', words, isWritten: false, valueName: undefined, addressName: undefined };
}

export function unary(operator: ir.UnaryOperator, operand: ir.Expression): ir.Expression {
  return { kind: 'unary', operator, operand };
}

export function binary(
  left: ir.Expression,
  operator: ir.BinaryOperator,
  right: ir.Expression,
): ir.Expression {
  return { kind: 'binary', operator, left, right };
}

/** A sum that reads well: with no `+ 0`, and `- 1` for `+ -1`. */
export function plus(left: ir.Expression, right: ir.Expression): ir.Expression {
  if (right.kind !== 'number' || right.value > 0) return binary(left, '+', right);
  return right.value === 0 ? left : binary(left, '-', number(-right.value));
}

export function element(base: ir.Expression, index?: ir.Expression): ir.Element {
  return { kind: 'element', width: 'word', base, index };
}

/** @param isScaled it is a word in a memory of bytes */
export function addressOfElement(
  { base, index = number(0) }: ir.Element,
  isScaled = false,
): ir.Expression {
  if (!isScaled) return plus(base, index);
  return plus(
    base,
    index.kind === 'number' ? number(4 * index.value) : binary(index, '<<', number(2)),
  );
}

export function address(of: ir.Variable | ir.Routine | ir.StaticData): ir.Expression {
  return { kind: 'address', of };
}

export function assign(target: ir.Variable | ir.Element, value: ir.Expression): ir.Expression {
  return { kind: 'assign', target, value };
}

export function sequence(expressions: ir.Expression[]): ir.Expression {
  return expressions.length === 1 ? expressions[0] : { kind: 'sequence', expressions };
}

export function call(routine: ir.Routine, args: ir.Expression[]): ir.Expression {
  return { kind: 'call', routine, args };
}

export function intrinsic(name: ir.Intrinsic['name'], args: ir.Expression[] = []): ir.Intrinsic {
  return { kind: 'intrinsic', name, args };
}

export function declare(
  declared: ir.Variable | ir.Constant,
  value?: ir.Expression,
): ir.Declaration {
  return { kind: 'declare', pos: declared.pos, declared, value };
}

export function evaluate(pos: Position, expression: ir.Expression): ir.Statement {
  return { kind: 'evaluate', pos, expression };
}

export function halt(pos: Position, status = number(0)): ir.Statement {
  return evaluate(pos, intrinsic('halt', [status]));
}

export function goto(pos: Position, label: ir.Label): ir.Statement {
  return { kind: 'goto', pos, label };
}

export function gotoIf(pos: Position, test: ir.Expression, label: ir.Label): ir.Statement {
  return { kind: 'if', pos, branches: [{ pos, test, body: [goto(pos, label)] }], otherwise: [] };
}

export function ifChain<Test, Body, Context>(
  { pos, branches, otherwise }: If<Test, Body>,
  analyzeTest: (test: Test, context: Context) => ir.Expression,
  analyzeBody: (body: Body, context: Context) => ir.Statement[],
  context: Context,
): ir.Statement {
  return {
    kind: 'if',
    pos,
    branches: branches.map(({ pos, test, body }) => ({
      pos,
      test: analyzeTest(test, context),
      body: analyzeBody(body, context),
    })),
    otherwise: otherwise ? analyzeBody(otherwise, context) : [],
  };
}
