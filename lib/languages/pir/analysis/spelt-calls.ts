// PASM spells a call out in several opcodes. This puts them together again.
import type { Position } from '../../../source/source-set.js';
import type * as ast from '../ast.js';
import { FLAT, NAME, OPT_FLAG, OPTIONAL } from '../call-bits.js';
import { literalOf, typeOf } from '../instructions.js';
import type { Call, Callee, Instruction, Op, Operand, Passed, Target } from '../ir.js';
import * as messages from '../messages.js';
import { methodCallee } from './calls.js';
import type { Scope } from './scope.js';

interface Flagged {
  value: Operand;
  bits: number;
  name?: Operand;
}

export class SpeltCalls {
  private args?: Passed[];
  private returned?: Passed[];
  private results?: Target[];

  constructor(private readonly scope: Scope) {}

  /** The operands after the signature, each with its flags. A name goes with the operand after it. */
  private flagged({ operands: nodes, pos }: ast.Op): Flagged[] {
    const [signature, ...operands] = nodes.map((node) => this.scope.operand(node));
    const numbers = signature?.kind === 'string' ? (signature.text.match(/\w+/g) ?? []) : undefined;
    if (!numbers || numbers.length < operands.length) {
      this.scope.refuse(pos, messages.BAD_SIGNATURE);
    }
    const list: Flagged[] = [];
    let name: Operand | undefined;
    operands.forEach((value, index) => {
      const bits = Number(numbers[index]);
      if (bits & FLAT && typeOf(value) !== 'P') this.scope.refuse(pos, messages.FLAG_NEEDS_PMC);
      const isName = (bits & (NAME | FLAT)) === NAME && typeOf(value) === 'S' && !name;
      if (!isName) list.push({ value, bits, name });
      name = isName ? value : undefined;
    });
    return list;
  }

  private passed(node: ast.Op): Passed[] {
    return this.flagged(node).map(({ value, bits, name }) =>
      bits & FLAT ? { value, flat: bits & NAME ? 'hash' : 'array' } : { value, name },
    );
  }

  private replace(unused: Passed[] | undefined, node: ast.Op): Passed[] {
    if (unused) this.scope.report.warn(node.pos, messages.replacesUnusedValues(node.name));
    return this.passed(node);
  }

  targets(node: ast.Op): Target[] {
    return this.flagged(node).map(({ value: register, bits, name }): Target => {
      if (register.kind !== 'register') this.scope.refuse(node.pos, messages.BAD_SIGNATURE);
      if (bits & FLAT) return { register, kind: bits & NAME ? 'slurpyNamed' : 'slurpy' };
      if (bits & OPT_FLAG) return { register, kind: 'flag' };
      return {
        register,
        kind: bits & OPTIONAL ? 'optional' : undefined,
        name: name && String(literalOf(name)),
      };
    });
  }

  /** Takes an opcode that says what the next call or return passes. Undefined for any other. */
  prepare(node: ast.Op, followsLabel: boolean): Instruction[] | undefined {
    if (node.name === 'set_args') this.args = this.replace(this.args, node);
    else if (node.name === 'set_returns') this.returned = this.replace(this.returned, node);
    else if (node.name !== 'get_results') return undefined;
    else {
      this.results = this.targets(node);
      if (followsLabel) return [{ kind: 'receive', pos: node.pos, targets: this.results }];
    }
    return [];
  }

  /** What an opcode that transfers control makes of what was prepared. Undefined for any other. */
  perform(op: Op): Instruction | undefined {
    const { name } = op.opcode;
    const [first, second, third] = op.inputs;
    switch (name) {
      case 'returncc':
      case 'yield':
        return {
          kind: name === 'yield' ? name : 'return',
          pos: op.pos,
          values: this.takeReturned(),
        };
      case 'invoke':
      case 'invokecc':
      case 'tailcall':
        return this.call(name, { kind: 'value', value: first }, second, op.pos);
      case 'callmethod':
      case 'callmethodcc':
      case 'tailcallmethod':
        this.args ??= [{ value: first }];
        return this.call(name, methodCallee(first, second), third, op.pos);
      default:
        return undefined;
    }
  }

  takeReturned(): Passed[] {
    const { returned = [] } = this;
    this.returned = undefined;
    return returned;
  }

  private call(
    name: string,
    callee: Callee,
    continuation: Operand | undefined,
    pos: Position,
  ): Call {
    const { args = this.takeReturned(), results = [] } = this;
    this.args = this.results = undefined;
    const isTail = name.startsWith('tail');
    return {
      kind: 'call',
      pos,
      callee,
      args,
      results: isTail || continuation ? [] : results,
      isTail,
      continuation,
    };
  }
}
