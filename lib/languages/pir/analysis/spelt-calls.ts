// PASM spells a call out in several opcodes. This puts them together again.
import type * as ast from '../ast.js';
import { FLAT, NAME, OPT_FLAG, OPTIONAL } from '../call-bits.js';
import { addressesIn, fallsThrough, isOp, literalOf, typeOf } from '../instructions.js';
import type { Call, Callee, Instruction, Op, Operand, Passed, Target } from '../ir.js';
import * as messages from '../messages.js';
import { methodCallee } from './calls.js';
import { deliver, type Preparations } from './preparations.js';
import type { Scope } from './scope.js';

interface Flagged {
  value: Operand;
  bits: number;
  name?: Operand;
}

type Transfer = Extract<Instruction, { kind: 'call' | 'return' | 'yield' }>;

function transferOf({ opcode: { name }, inputs, pos }: Op): Transfer | undefined {
  const [first, second, third] = inputs;
  const call = (callee: Callee, args: Passed[], continuation?: Operand): Call => {
    const isTail = name.startsWith('tail');
    return { kind: 'call', pos, callee, args, results: [], isTail, continuation };
  };
  switch (name) {
    case 'returncc':
      return { kind: 'return', pos, values: [] };
    case 'yield':
      return { kind: 'yield', pos, values: [] };
    case 'invoke':
    case 'invokecc':
    case 'tailcall':
      return call({ kind: 'value', value: first }, [], second);
    case 'callmethod':
    case 'callmethodcc':
    case 'tailcallmethod':
      return call(methodCallee(first, second), [{ value: first }], third);
    default:
      return undefined;
  }
}

export class SpeltCalls {
  private readonly args: Preparations<Passed[]> = new Map();
  private readonly returned: Preparations<Passed[]> = new Map();
  private readonly results: Preparations<Target[]> = new Map();
  /** The instructions that take what has been prepared. */
  private readonly transfers = new Set<Instruction>();

  constructor(
    private readonly scope: Scope,
    private readonly code: Instruction[],
  ) {}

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

  private targets(node: ast.Op): Target[] {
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

  /** Takes an opcode that lists the values of a call or a return. Undefined for any other. */
  prepare(node: ast.Op): Instruction[] | undefined {
    const { name: opcode, pos } = node;
    if (opcode === 'get_params') {
      return [{ kind: 'receive', pos, targets: this.targets(node), source: 'arguments' }];
    }
    const place = this.code.length;
    if (opcode === 'get_results') {
      const targets = this.targets(node);
      this.results.set(place, { node, values: targets });
      return this.code.at(-1)?.kind === 'label' ? [{ kind: 'receive', pos, targets }] : [];
    }
    if (opcode !== 'set_args' && opcode !== 'set_returns') return undefined;
    const preparations = opcode === 'set_args' ? this.args : this.returned;
    preparations.set(place, { node, values: this.passed(node) });
    return [];
  }

  /** What an opcode that transfers control becomes, until `join`. Undefined for any other. */
  perform(op: Op): Instruction | undefined {
    const transfer = transferOf(op);
    if (transfer) this.transfers.add(transfer);
    return transfer;
  }

  /** Gives the calls and returns their values, once all the code is there. */
  join(): void {
    const { code, transfers, scope } = this;
    const isCall = (each: Instruction): each is Call => each.kind === 'call' && transfers.has(each);
    const args = deliver(code, this.args, isCall, scope.file);
    for (const [call, values] of args) call.args = values;

    // A call with no arguments may be that of the sub's continuation.
    const returns = (each: Instruction): each is Transfer =>
      isCall(each)
        ? !args.has(each) && each.args.length === 0
        : transfers.has(each) || (each.kind === 'return' && each === code.at(-1));
    for (const [transfer, values] of deliver(code, this.returned, returns, scope.file)) {
      if (transfer.kind === 'call') transfer.args = values;
      else transfer.values = values;
    }

    this.dropResultsOfHandlers();
    for (const [call, targets] of deliver(code, this.results, isCall, scope.file)) {
      if (fallsThrough(call)) call.results = targets;
    }
  }

  /** The `get_results` of a handler takes the exception, and nothing from the next call. */
  private dropResultsOfHandlers(): void {
    const { code, results } = this;
    if (results.size === 0) return;
    const pushes = code.filter((each) => isOp(each, 'push_eh'));
    const handlers = new Set<Instruction>(pushes.flatMap(addressesIn));
    for (const place of results.keys()) {
      if (handlers.has(code[place - 1])) results.delete(place);
    }
  }
}
