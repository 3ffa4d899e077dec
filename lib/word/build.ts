// Constructors for the word IR.
import type { Position } from '../source/source-set.js';
import type * as ir from './ir.js';

export const MEMORY: ir.Expression = { kind: 'memory' };

export function number(value: number): ir.Expression {
  return { kind: 'number', value: value | 0 };
}

export function bitPattern(value: number): ir.Expression {
  return { kind: 'number', value: value | 0, isBitPattern: true };
}

export function text(text: string): ir.Expression {
  return { kind: 'text', text };
}

export function variable(name: string, pos: Position, scope: ir.Variable['scope']): ir.Variable {
  return { kind: 'variable', name, pos, scope };
}

export function routine(name: string, pos: Position, isExported: boolean): ir.Routine {
  return { kind: 'routine', name, pos, parameters: [], body: [], isExported };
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

export function element(base: ir.Expression, index?: ir.Expression): ir.Element {
  return { kind: 'element', width: 'word', base, index };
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
