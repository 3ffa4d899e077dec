import { undeclared } from '../../../source/messages.js';
import { alternatives } from '../../../source/wording.js';
import * as w from '../../../word/build.js';
import type * as ir from '../../../word/ir.js';
import { valueOf } from '../analysis/expressions.js';
import { type Context, resolve } from '../analysis/symbols.js';
import type { Identifier, Operand, OperandBase } from '../ast.js';
import * as messages from '../messages.js';
import type { Machine } from './machine.js';

export type Destination = ir.Variable | ir.Element;

const REGISTER = /^(?:R(?:\d|1[0-2])|SP)$/;
/** FP is this many words below the first argument. */
const FRAME_HEADER = 2;

const CONDITIONS = new Map<string, ir.Comparison>(
  Object.entries({ EQL: '==', NEQ: '!=', LSS: '<', LEQ: '<=', GTR: '>', GEQ: '>=' } as const),
);

export const SERVICES = ['printint', 'printchar', 'printstr', 'readchar'] as const;

export interface Targets {
  /** By name, in upper case. */
  labels: Map<string, ir.Label>;
  /** The label of the instruction this far from the next one; undefined outside the block. */
  relative(distance: number): ir.Label | undefined;
}

/** The name that is all of an operand, but for its offset. */
function bareName(operand: Operand): string | undefined {
  const isBare = operand.kind === 'operand' && !operand.hasStar && operand.base.kind === 'word';
  return isBare && 'name' in operand.base ? operand.base.name.text.toUpperCase() : undefined;
}

/** One method for each kind of operand. A wrong one is reported, and a stand-in is given. */
export class OperandReader {
  constructor(
    private readonly machine: Machine,
    private readonly targets: Targets,
    private readonly context: Context,
  ) {}

  value(operand: Operand): ir.Expression {
    if (operand.kind === 'service') return this.refuse(operand, 'a value');
    const sum = w.plus(this.base(operand.base), w.number(operand.offset));
    if (!operand.hasStar) return sum;
    // `*[x]` is just x, which then need not live in memory.
    return sum.kind === 'address' && sum.of.kind === 'variable' ? sum.of : w.element(sum);
  }

  destination(operand: Operand): Destination {
    const value = this.value(operand);
    const isPlace = value.kind === 'variable' || value.kind === 'element';
    return isPlace ? value : this.refuse(operand, 'a register other than FP, or * and an address,');
  }

  register(operand: Operand): ir.Variable {
    const name = bareName(operand) ?? '';
    const isRegister = REGISTER.test(name) && 'offset' in operand && operand.offset === 0;
    return isRegister
      ? this.machine.register(name)
      : this.refuse(operand, 'a register, R0 to R12 or SP,');
  }

  /** A register that is only read, and so may be FP. */
  source(operand: Operand): ir.Expression {
    return bareName(operand) === 'FP' ? this.value(operand) : this.register(operand);
  }

  target(operand: Operand): ir.Label {
    const name = bareName(operand);
    const offset = 'offset' in operand ? operand.offset : 0;
    if (name === undefined || (offset !== 0 && name !== 'PC')) {
      return this.refuse(operand, 'a label, PC+n or PC-n');
    }
    const { labels, relative } = this.targets;
    const label = name === 'PC' ? relative(offset) : labels.get(name);
    if (label) return label;
    const problem =
      name === 'PC' ? messages.JUMP_OUT_OF_BLOCK : undeclared('label', name, labels.keys());
    this.context.report.error(operand.pos, problem);
    return { name };
  }

  condition(operand: Operand): ir.Comparison {
    const condition = CONDITIONS.get(bareName(operand) ?? '');
    if (!condition) this.refuse(operand, alternatives([...CONDITIONS.keys()]));
    return condition ?? '==';
  }

  service(operand: Operand): (typeof SERVICES)[number] {
    const service = SERVICES.find(
      (each) => operand.kind === 'service' && operand.name.text.toLowerCase() === each,
    );
    if (!service) this.refuse(operand, alternatives(SERVICES.map((each) => `$${each}`)));
    return service ?? SERVICES[0];
  }

  private base(base: OperandBase): ir.Expression {
    if (base.kind === 'number') return w.number(base.value);
    const register = this.registerNamed(base.name);
    if (base.kind === 'word') {
      return register ?? this.refuse(base.name, 'a register, a number or [name]');
    }
    const isDeclared = base.offset === null && this.context.scope.find(base.name.text);
    if (register && !isDeclared) return w.element(w.plus(register, w.number(base.offset ?? 0)));
    if (base.offset !== null) return this.refuse(base.name, 'a register');
    const meaning = resolve(base.name, this.context);
    return meaning.kind === 'variable' ? w.address(meaning) : valueOf(meaning);
  }

  private registerNamed({ text }: Identifier): ir.Expression | undefined {
    const name = text.toUpperCase();
    if (name === 'FP') return w.plus({ kind: 'arguments' }, w.number(-FRAME_HEADER));
    return REGISTER.test(name) ? this.machine.register(name) : undefined;
  }

  private refuse({ pos }: Operand | Identifier, wanted: string): ir.Variable {
    this.context.report.error(pos, messages.expectedOperand(wanted));
    return w.variable('', pos, 'temporary');
  }
}
