// Translates the statements of a sub, or of a stretch of PASM, into instructions.
import { workAt } from '../../../source/progress.js';
import { append } from '../../../structures/collections.js';
import { Multimap } from '../../../structures/multimap.js';
import type * as ast from '../ast.js';
import { typeOf } from '../instructions.js';
import type { Instruction, Op, Register, Target } from '../ir.js';
import * as messages from '../messages.js';
import { asMethodCall } from './built-ins.js';
import { passed, target, translateCall } from './calls.js';
import { expandJump } from './jumps.js';
import { nameIn } from './literals.js';
import { Abandoned, type Scope } from './scope.js';
import { SpeltCalls } from './spelt-calls.js';
import { desugar } from './sugar.js';
import {
  applyOpcode,
  explainMisfit,
  findVariant,
  type Given,
  makeOp,
  nameWithoutTypes,
  takesLabel,
  VARIANTS,
} from './variants.js';

export class Translator {
  readonly code: Instruction[] = [];
  /** By the index of the instruction that follows them. */
  readonly lexicals = new Multimap<number, [name: string, register: Register]>();
  readonly params: Target[] = [];
  private readonly speltCalls: SpeltCalls;

  constructor(private readonly scope: Scope) {
    this.speltCalls = new SpeltCalls(scope, this.code);
  }

  /** A label can be used before it is defined. */
  declareLabel({ name, pos }: ast.Label): void {
    const { labels, report } = this.scope;
    if (labels.has(name)) report.error(pos, messages.alreadyDeclared('label', name));
    else labels.set(name, { kind: 'label', name });
  }

  add(statement: ast.Statement): void {
    try {
      append(this.code, this.translate(statement));
    } catch (error) {
      if (!(error instanceof Abandoned)) throw error;
    }
  }

  /** @param last what happens where control runs off the end */
  finish(last: Instruction): void {
    this.code.push(last);
    this.speltCalls.join();
  }

  private translate(node: ast.Statement): Instruction[] {
    const { scope } = this;
    const { pos } = node;
    workAt(pos);
    switch (node.kind) {
      case 'label':
        return [scope.label(node)];
      case 'op':
        return this.translateOp(node);
      case 'assign':
      case 'operation':
      case 'update':
      case 'store':
      case 'if':
        return this.translateOp(desugar(node, scope));
      case 'call':
        return translateCall(node, scope);
      case 'return':
      case 'yield':
        return [{ kind: node.kind, pos, values: node.values.map((each) => passed(each, scope)) }];
      case 'receive':
        return [{ kind: 'receive', pos, targets: node.targets.map((each) => target(each, scope)) }];
      default:
        this.declare(node);
        return [];
    }
  }

  private declare(node: ast.Declaration): void {
    const scope: Scope = this.scope;
    if (node.kind === 'constant') this.declareConstant(node);
    else if (node.kind === 'openScope') scope.open(node.name, node.pos);
    else if (node.kind === 'closeScope') scope.close(node.name, node.pos);
    else if (node.kind === 'local') {
      for (const name of node.names) scope.declareLocal(name, scope.registerType(node.type));
    } else if (node.kind === 'param') {
      if (node.type) scope.declareLocal(node.target.target, scope.registerType(node.type));
      if (this.code.length > 0) scope.refuse(node.pos, messages.LATE_PARAMETER);
      this.params.push(target(node.target, scope));
    } else {
      const register = scope.register(node.variable);
      if (register.type !== 'P') scope.refuse(node.variable.pos, messages.LEXICAL_NEEDS_PMC);
      this.lexicals.add(this.code.length, [nameIn(node.name, scope.report), register]);
    }
  }

  private declareConstant(node: ast.Constant): void {
    const { scope, code } = this;
    const { name, pos } = node;
    const sought = scope.soughtName(node);
    if (sought) {
      const holder =
        name.kind === 'register' ? scope.register(name) : scope.declareLocal(name, 'P');
      code.push(makeOp('find_name', [holder, sought], pos));
    } else if (name.kind === 'register') {
      code.push(makeOp('set', [scope.register(name), scope.constantValue(node)], pos));
    } else scope.declareConstant(node);
  }

  private translateOp(node: ast.Op): Instruction[] {
    const { speltCalls } = this;
    const prepared = speltCalls.prepare(node);
    if (prepared) return prepared;
    const op = this.chooseVariant(node);
    const transfer = asMethodCall(op) ?? speltCalls.perform(op);
    return transfer ? [transfer] : expandJump(op);
  }

  private chooseVariant(node: ast.Op): Op {
    const { scope } = this;
    const { pos } = node;
    const name = nameWithoutTypes(node.name);
    if (!VARIANTS.has(name)) scope.refuse(pos, messages.unknownOpcode(name, VARIANTS.keys()));
    const operands = node.operands.map((_, index) => this.given(name, node.operands, index));
    const makingOne = scope.settings.makesResults ? findVariant(`n_${name}`, operands) : undefined;
    let opcode = makingOne ?? findVariant(name, operands);
    const [first] = node.operands;
    if (!opcode && first?.kind === 'name' && ['sub', 'pmc'].includes(operands[0].kind)) {
      operands[0] = scope.register(first);
      opcode = findVariant(name, operands);
    }
    return applyOpcode(opcode ?? scope.refuse(pos, explainMisfit(name, operands)), operands, pos);
  }

  /** A name may be a variable, a label, or after `new` a type. */
  private given(opcode: string, operands: ast.Op['operands'], index: number): Given {
    const { scope } = this;
    const node = operands[index];
    if (node.kind !== 'name') return scope.operand(node);
    const meaning = scope.lookUp(node.name);
    if (takesLabel(opcode, operands.length, index)) {
      const mayBeAddress = meaning && typeOf(meaning) === 'I' && !scope.labels.has(node.name);
      if (!mayBeAddress) return scope.label(node);
    }
    if (meaning) return meaning;
    const type = opcode === 'new' && index === 1 ? scope.file.types.get(node.name) : undefined;
    return type ? { kind: 'int', value: type.id } : scope.refuseName(node);
  }
}
