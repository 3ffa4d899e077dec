// The type of an expression, given the types of the variables and of what routines return.
import { workAt } from '../../../source/progress.js';
import { steps } from '../../../structures/budget.js';
import { foldChain } from '../../../structures/chains.js';
import type { Members } from '../analysis/members.js';
import type { Arithmetic, Assign, Binary, Call, Expression, ForIn, Name, Step } from '../ast.js';
import type { BuiltInFunction } from '../built-ins.js';
import { bindingOf, isBraced, type Place, type Routine, type Variable, variableOf } from '../ir.js';
import {
  ANY,
  isOnly,
  LIST,
  mayBe,
  NUMBER,
  OBJECT,
  POINTER,
  STRING,
  type Type,
  typeOfConstant,
} from '../types.js';

export function constantOf(node: Expression): number | string | undefined {
  if (node.kind === 'number' || node.kind === 'string') return node.value;
  if (node.kind === 'unary' && node.operator === '-' && node.operand.kind === 'number') {
    return -node.operand.value;
  }
  const place = node.kind === 'name' ? bindingOf(node).places[0] : undefined;
  return place?.kind === 'constant' ? place.value : undefined;
}

/** In braces, and on an attribute from outside its object, `x += y` is short for `x = x + y`. */
export function isExpanded(node: Assign | Step): boolean {
  const { target } = node;
  if (target.kind === 'attribute' || (node.kind === 'assign' && node.isInBraces)) return true;
  return target.kind === 'name' && bindingOf(target).places.some(isBraced);
}

export function expandedOperator(node: Assign | Step): Arithmetic | '+' {
  return (node.kind === 'step' ? node.operator[0] : node.operator.slice(0, -1)) as Arithmetic | '+';
}

/** A `for in` leaves its variable empty. This tells whether anything could notice. */
export function isReset({ variable: name }: ForIn): boolean {
  const variable = variableOf(name);
  return !variable || variable.outlivesLoops || variable.scope.isReflected;
}

export class Typing {
  private isSettled = false;

  /** @param onRead is told of each variable and routine whose type a result depends on, and may grow */
  constructor(
    private readonly members: Members,
    private onRead: (source: Variable | Routine) => void,
  ) {}

  /** No type changes any more, so results can be kept. */
  settle(): void {
    this.isSettled = true;
    this.onRead = () => undefined;
  }

  /** Whether an operator on a value of this type may call an `operator` method. */
  mayOverload(type: Type): boolean {
    return this.members.overloads && mayBe(type, OBJECT);
  }

  of(node: Expression): Type {
    workAt(node.pos);
    steps.spend(1);
    switch (node.kind) {
      case 'number':
        return NUMBER;
      case 'string':
      case 'function':
        return STRING;
      case 'list':
        return LIST;
      case 'new':
      case 'cascade':
      case 'braces':
        return OBJECT;
      case 'name':
        return this.ofName(node);
      case 'unary':
        return this.mayOverload(this.of(node.operand)) ? ANY : NUMBER;
      case 'binary':
        return node.type ?? foldChain(node, this.ofFirst, this.ofLink, undefined);
      case 'index':
        return this.ofItem(this.of(node.base));
      case 'call':
        return this.ofCall(node);
      case 'assign':
        return this.ofAssignment(node);
      case 'step':
        return this.of(node.target);
      default:
        return ANY;
    }
  }

  ofItem(container: Type): Type {
    return isOnly(container, STRING) ? container : ANY;
  }

  ofLoopItem({ subject }: ForIn): Type {
    const isRange = subject.kind === 'binary' && subject.operator === ':';
    return isRange && isOnly(this.of(subject.left), NUMBER)
      ? NUMBER
      : this.ofItem(this.of(subject));
  }

  ofBinary(
    operator: Binary['operator'],
    left: Type,
    right: Type,
    constant?: number | string,
  ): Type {
    if (operator === ':') return isOnly(left | right, NUMBER) ? LIST : LIST | left;
    if (operator === '+' && isOnly(left, LIST)) return left;
    if (this.mayOverload(left | right)) return ANY;
    if (operator !== '+') return NUMBER;
    // A number and a string add up to a number, unless the string is a line break.
    const mayBreakLine = constant === undefined ? mayBe(right, STRING) : constant === '\n';
    const ofNumber = (constant === '\n' ? 0 : NUMBER) | (mayBreakLine ? STRING : 0);
    return (left & (STRING | LIST)) | (mayBe(left, NUMBER) ? ofNumber : 0);
  }

  private ofAssignment(node: Assign): Type {
    const { operator, target, value } = node;
    if (operator === '=') return this.of(value);
    if (!isExpanded(node)) return this.of(target);
    return this.ofBinary(
      expandedOperator(node),
      this.of(target),
      this.of(value),
      constantOf(value),
    );
  }

  private readonly ofFirst = (operand: Expression): Type => this.of(operand);

  private readonly ofLink = (left: Type, link: Binary): Type => {
    const { operator, right } = link;
    const type = this.ofBinary(operator, left, this.of(right), constantOf(right));
    if (this.isSettled) link.type = type;
    return type;
  };

  private ofName(name: Name): Type {
    const { places, declares, isRecovered } = bindingOf(name);
    let type = declares || isRecovered ? ANY : 0;
    for (const place of places) type |= this.ofPlace(place);
    return type;
  }

  private ofPlace(place: Place): Type {
    switch (place.kind) {
      case 'variable':
        if (place.variable.type !== ANY) this.onRead(place.variable);
        return place.variable.scope.isReflected ? ANY : place.variable.type;
      case 'constant':
        return typeOfConstant(place.value);
      case 'object':
        return OBJECT;
      case 'stream':
      case 'noObject':
        return POINTER;
      default:
        return ANY;
    }
  }

  private ofBuiltIn({ name, returns }: BuiltInFunction, args: Expression[]): Type {
    if (name === 'len' && args.length === 1 && this.mayOverload(this.of(args[0]))) return ANY;
    if (name !== 'substr' || args.length < 2) return returns;
    // With a string as its last of two arguments it finds; otherwise it cuts or replaces.
    if (args.length > 2) return STRING;
    const second = this.of(args[1]);
    return (mayBe(second, STRING) ? NUMBER : 0) | (mayBe(second, NUMBER) ? STRING : 0);
  }

  private ofCall({ args, callee = {} }: Call): Type {
    const { receiver, routine, builtIn } = callee;
    if (receiver) return ANY;
    if (!routine) return builtIn ? this.ofBuiltIn(builtIn, args) : ANY;
    this.onRead(routine);
    return routine.returns;
  }
}
