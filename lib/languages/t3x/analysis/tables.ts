// Every table is one static object. Its dynamic members are stored each time it is evaluated.
import * as w from '../../../word/build.js';
import type * as ir from '../../../word/ir.js';
import type { Expression, Table } from '../ast.js';
import * as messages from '../messages.js';
import { constantValue } from './constants.js';
import { analyzeExpression } from './expressions.js';
import { type Context, resolve } from './symbols.js';

export function analyzePacked(members: Expression[], context: Context): ir.Expression {
  const parts = members.map((member) => {
    if (member.kind === 'string') return member.text;
    const isTable = member.kind === 'table' || member.kind === 'packed';
    const byte = isTable ? -1 : constantValue(member, context);
    if (byte < 0 || byte > 255) context.compilation.report.error(member.pos, messages.NOT_A_BYTE);
    return String.fromCharCode(byte & 255);
  });
  return w.address(w.staticText('packed', parts.join('')));
}

function staticMember(member: Expression, context: Context): ir.Expression {
  if (member.kind === 'address' && member.operand.kind === 'name') {
    const meaning = resolve(member.operand, context);
    if (meaning?.kind === 'variable' && meaning.scope !== 'global') {
      context.compilation.report.error(
        member.pos,
        messages.misused(member.operand, meaning, 'table'),
      );
    }
  }
  const isObject =
    member.kind === 'string' || member.kind === 'packed' || member.kind === 'address';
  // A local constant's name is out of scope where the table is declared.
  return isObject ? analyzeExpression(member, context) : w.number(constantValue(member, context));
}

function tableAddress(
  { members }: Table,
  stores: ir.Expression[],
  context: Context,
): ir.Expression {
  const words: ir.Expression[] = [];
  const table = w.table(words);
  const base: ir.Expression = { kind: 'address', of: table, isRepeated: true };
  members.forEach((member, index) => {
    if (member.kind === 'dynamic') {
      stores.push(
        w.assign(w.element(base, w.number(index)), analyzeExpression(member.value, context)),
      );
      words.push(w.number(0));
    } else {
      words.push(
        member.kind === 'table'
          ? tableAddress(member, stores, context)
          : staticMember(member, context),
      );
    }
  });
  return w.address(table);
}

export function analyzeTable(table: Table, context: Context): ir.Expression {
  const stores: ir.Expression[] = [];
  const address = tableAddress(table, stores, context);
  return w.sequence([...stores, address]);
}
