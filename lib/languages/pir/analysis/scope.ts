// The names of one sub, or of one stretch of PASM, and the operands that they make.
import { intFromNum } from '../../../../runtime/parrot/numbers/int.js';
import type { Reporter } from '../../../source/diagnostics.js';
import { TOO_DEEP } from '../../../source/messages.js';
import type { Position } from '../../../source/source-set.js';
import { spendOnLevels, spendOnText } from '../../../structures/budget.js';
import type * as ast from '../ast.js';
import { literalOf, typeOf } from '../instructions.js';
import type { Label, Operand, Register, Span } from '../ir.js';
import * as messages from '../messages.js';
import type { RegisterType } from '../opcodes/opcode.js';
import { BUILTIN_TYPES, type FileScope, type Settings } from './file-scope.js';
import { integerValue, stringConstant } from './literals.js';

const NATIVE_TYPES = new Map<string, RegisterType>([
  ['int', 'I'],
  ['num', 'N'],
  ['float', 'N'],
  ['string', 'S'],
  ['pmc', 'P'],
  ['object', 'P'],
]);

/** Whether an operand is the name of a built-in type, or its number. */
export function namesType(operand: Operand, name: string): boolean {
  const literal = literalOf(operand);
  return literal === name || literal === BUILTIN_TYPES.get(name)?.id;
}

function isSubType(type: ast.Constant['type']): boolean {
  if (type.kind !== 'int') return type.name === 'Sub';
  return Number(type.value) === BUILTIN_TYPES.get('Sub')?.id;
}

/** Abandons a statement whose fault has been reported. */
export class Abandoned extends Error {}

/** A name is sought in each. */
const DEEPEST_BLOCKS = 200;

interface Block {
  name: string;
  names: Map<string, Operand>;
}

export class Scope {
  readonly report: Reporter;
  readonly labels = new Map<string, Label>();
  private readonly registers = new Map<string, Register>();
  /** The sub's own, and then one for each open `.namespace name`. */
  private readonly blocks: Block[] = [{ name: '', names: new Map() }];

  constructor(
    readonly file: FileScope,
    public settings: Settings,
  ) {
    this.report = file.report;
  }

  refuse(pos: Position, message: string): never {
    this.report.error(pos, message);
    throw new Abandoned();
  }

  // Declarations

  open(name: string, pos: Position): void {
    if (this.blocks.length > DEEPEST_BLOCKS) this.report.fatal(pos, TOO_DEEP);
    this.blocks.push({ name, names: new Map() });
  }

  close(name: string, pos: Position): void {
    if (this.blocks.at(-1)?.name !== name) this.refuse(pos, messages.unopenedScope(name));
    this.blocks.pop();
  }

  private get innermost(): Map<string, Operand> {
    return this.blocks[this.blocks.length - 1].names;
  }

  /** As in Parrot, a local that is declared again is the same one, unless its type differs. */
  declareLocal({ name, pos }: ast.Variable, type: RegisterType): Register {
    const known = this.innermost.get(name);
    if (known?.kind === 'register' && known.type === type) return known;
    const register: Register = { kind: 'register', type, name, pos };
    this.innermost.set(name, register);
    return register;
  }

  /** The type of a local may also be that of a PMC. */
  registerType({ name, pos }: ast.Name): RegisterType {
    const type = NATIVE_TYPES.get(name) ?? (this.file.types.has(name) ? 'P' : undefined);
    return type ?? this.refuse(pos, messages.unknownWord('type', name, [...NATIVE_TYPES.keys()]));
  }

  declareConstant(constant: ast.Constant): void {
    const value = this.constantValue(constant);
    if (constant.isGlobal) this.file.constants.set(constant.name.name, value);
    else this.innermost.set(constant.name.name, value);
  }

  constantValue({ type, name, value }: ast.Constant): Operand {
    const operand = this.operand(value);
    if (type.kind === 'name' && NATIVE_TYPES.has(type.name)) {
      const wanted = this.registerType(type);
      if (wanted === 'N' && operand.kind === 'int') {
        return { kind: 'num', value: Number(operand.value) };
      }
      if (wanted === 'I' && operand.kind === 'num') {
        return { kind: 'int', value: intFromNum(operand.value) };
      }
      // A number that is declared a string stays a number.
      if (wanted === 'S' && (operand.kind === 'int' || operand.kind === 'num')) return operand;
      if (wanted === typeOf(operand) && operand.kind !== 'register') return operand;
    } else if (operand.kind === 'string') {
      if (isSubType(type)) return this.subNamed(operand.text, value.pos);
      const number = type.kind === 'int' ? Number(type.value) : this.typeNumber(type);
      return { kind: 'pmc', name: name.name, type: number, text: operand };
    }
    return this.refuse(value.pos, messages.WRONG_CONSTANT);
  }

  /** The name in a `.const .Sub`, if it is to be sought when the declaration is reached. */
  soughtName({ type, value, isGlobal }: ast.Constant): Operand | undefined {
    if (isGlobal || !isSubType(type)) return undefined;
    const name = this.operand(value);
    if (name.kind !== 'string') return undefined;
    return this.file.boundSub(this.settings.namespace, name.text) ? undefined : name;
  }

  private subNamed(name: string, pos: Position): Operand {
    const { file, settings } = this;
    const sub = file.subIn(settings.namespace, name) ?? file.subAnywhere(name);
    if (sub) return { kind: 'sub', sub };
    return this.refuse(pos, messages.unknownSub(name, file.subNames()));
  }

  // Uses

  lookUp(name: string): Operand | undefined {
    const meaning = this.find(name);
    if (meaning?.kind === 'string') spendOnText(meaning.text);
    return meaning;
  }

  private find(name: string): Operand | undefined {
    spendOnLevels(this.blocks.length);
    for (let index = this.blocks.length - 1; index >= 0; index--) {
      const meaning = this.blocks[index].names.get(name);
      if (meaning) return meaning;
    }
    return this.file.constants.get(name);
  }

  label({ name, pos }: Pick<ast.Name, 'name' | 'pos'>): Label {
    return (
      this.labels.get(name) ??
      this.refuse(pos, messages.undeclared('label', name, this.labels.keys()))
    );
  }

  /** A register by its number, which needs no declaration. */
  private numbered(name: string, pos: Position): Register {
    const known = this.registers.get(name);
    if (known) return known;
    const type = name[name.startsWith('$') ? 1 : 0] as RegisterType;
    const register: Register = { kind: 'register', type, name, pos };
    this.registers.set(name, register);
    return register;
  }

  register(variable: ast.Variable): Register {
    const operand = this.operand(variable);
    if (operand.kind === 'register') return operand;
    // The name of a constant PMC is a variable from where it is first assigned.
    if (typeOf(operand) === 'P') return this.declareLocal(variable, 'P');
    return this.refuse(variable.pos, messages.notAssignable(variable.name));
  }

  operand(node: ast.Operand): Operand {
    switch (node.kind) {
      case 'register':
        return this.lookUp(node.name) ?? this.numbered(node.name, node.pos);
      case 'name':
        return this.lookUp(node.name) ?? this.refuseName(node);
      case 'int':
        return { kind: 'int', value: integerValue(node, this.report) };
      case 'num':
        return { kind: 'num', value: node.value };
      case 'string':
        return stringConstant(node, this.report);
      case 'type':
        return { kind: 'int', value: this.typeNumber(node) };
      case 'key':
        return this.key(node);
    }
  }

  refuseName({ name, pos }: ast.Name): never {
    return this.refuse(pos, messages.undeclared('name', name, this.visibleNames()));
  }

  private *visibleNames(): Generator<string> {
    for (const { names } of this.blocks) yield* names.keys();
    yield* this.file.constants.keys();
  }

  private typeNumber({ name, pos }: ast.TypeName | ast.Name): number {
    const { types } = this.file;
    return types.get(name)?.id ?? this.refuse(pos, messages.unknownType(name, types.keys()));
  }

  private key({ parts, isSlice, isIndex = false }: ast.Key): Operand {
    const bound = (value?: ast.Value | null): Operand | undefined =>
      value ? this.operand(value) : undefined;
    const spans = parts.map((part): Span =>
      part.kind === 'span' ? { from: bound(part.from), to: bound(part.to) } : { at: bound(part) },
    );
    if (isSlice) return { kind: 'slice', spans };
    return { kind: 'key', parts: spans.flatMap(({ at }) => at ?? []), isIndex };
  }
}
