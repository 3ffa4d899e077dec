// Infers, across the whole program, the type of each variable and of what each function returns.
// Every assignment, argument and `return` is a flow, which is run again when a type that it has
// read grows. A type can grow only five times, so the work is linear.
import type { Members } from '../analysis/members.js';
import { isCalledByName, type Survey } from '../analysis/survey.js';
import type { Call, Expression, Statement } from '../ast.js';
import {
  bindingOf,
  parametersOf,
  type Program,
  type Routine,
  type Variable,
  variablesIn,
} from '../ir.js';
import { ANY, isOnly, LIST, NUMBER, STRING, type Type } from '../types.js';
import { type Node, nodesOf } from '../walk.js';
import { findDemands } from './parameter-demands.js';
import { findRebindings } from './rebinding.js';
import { isReset, Typing } from './typing.js';

type Flow = () => void;

function alwaysReturns(body: Statement[]): boolean {
  return body.some((statement) => {
    if (statement.kind !== 'if' && statement.kind !== 'switch') return statement.kind === 'return';
    return (
      alwaysReturns(statement.otherwise) &&
      statement.branches.every((branch) => alwaysReturns(branch.body))
    );
  });
}

class Inference {
  readonly typing: Typing;
  private readonly demands: Map<Variable, Type>;
  private readonly readers = new Map<Variable | Routine, Set<Flow>>();
  private readonly pending = new Set<Flow>();
  /** The parameters that some call in the program gives a value. */
  private readonly passed = new Set<Variable>();
  /** The parameters that JavaScript may give one. */
  private readonly exported = new Set<Variable>();
  private running: Flow = () => undefined;

  constructor(
    private readonly program: Program,
    private readonly survey: Survey,
    members: Members,
  ) {
    this.typing = new Typing(members, (source) => {
      this.readers.set(source, (this.readers.get(source) ?? new Set<Flow>()).add(this.running));
    });
    this.demands = findDemands(program);
  }

  run(): void {
    const { routines } = this.program;
    for (const routine of routines) {
      if (routine.kind !== 'function' || isCalledByName(routine, this.survey)) {
        for (const parameter of parametersOf(routine)) parameter.type = ANY;
      }
      if (!routine.isLibrary) {
        for (const parameter of parametersOf(routine)) this.exported.add(parameter);
      }
      if (!alwaysReturns(routine.body)) routine.returns = STRING;
      for (const node of nodesOf(routine)) this.collect(node, routine);
    }
    this.drain();
    // Nothing in the program calls the functions of these.
    for (const parameter of routines.flatMap(parametersOf)) {
      if (!this.passed.has(parameter)) this.widen(parameter, ANY);
    }
    this.drain();
    for (const { argument, type } of findRebindings(this.program, this.typing)) {
      this.store(argument, type);
    }
    this.drain();
    this.typing.settle();
  }

  private drain(): void {
    for (const flow of this.pending) {
      this.pending.delete(flow);
      (this.running = flow)();
    }
  }

  private wake(source: Variable | Routine): void {
    for (const flow of this.readers.get(source) ?? []) this.pending.add(flow);
  }

  private widen(variable: Variable, added: Type): void {
    let type = variable.type | added;
    if (type !== 0 && this.exported.has(variable)) {
      const isNarrow =
        [NUMBER, STRING, LIST].includes(type) && isOnly(type, this.demands.get(variable) ?? 0);
      if (!isNarrow) type = ANY;
    }
    if (type === variable.type) return;
    variable.type = type;
    this.wake(variable);
  }

  private store(target: Expression, type: Type): void {
    // Assigning to a letter stores a new string.
    if (target.kind === 'index') this.store(target.base, this.typing.of(target.base));
    if (target.kind === 'name') {
      for (const variable of variablesIn(bindingOf(target))) this.widen(variable, type);
    }
  }

  private pass({ callee, args }: Call): void {
    const parameters = callee?.routine ? parametersOf(callee.routine) : [];
    if (parameters.length !== args.length) return;
    parameters.forEach((parameter, index) => {
      this.pending.add(() => {
        const type = this.typing.of(args[index]);
        if (type !== 0) this.passed.add(parameter);
        this.widen(parameter, type);
      });
    });
  }

  private giveBack(routine: Routine, type: Type): void {
    if (isOnly(type, routine.returns)) return;
    routine.returns |= type;
    this.wake(routine);
  }

  private collect(node: Node, routine: Routine): void {
    const { typing, pending } = this;
    switch (node.kind) {
      case 'assign':
      case 'step':
        pending.add(() => this.store(node.target, typing.of(node)));
        break;
      case 'give':
        pending.add(() =>
          this.store(node.target, this.program.functions.has('ringvm_give') ? ANY : STRING),
        );
        break;
      case 'forTo':
        pending.add(() => this.store(node.variable, NUMBER));
        break;
      case 'forIn':
        pending.add(() =>
          this.store(node.variable, typing.ofLoopItem(node) | (isReset(node) ? STRING : 0)),
        );
        break;
      case 'return':
        pending.add(() => this.giveBack(routine, node.value ? typing.of(node.value) : STRING));
        break;
      case 'call':
        this.pass(node);
    }
  }
}

export function inferTypes(program: Program, survey: Survey, members: Members): Typing {
  const inference = new Inference(program, survey, members);
  inference.run();
  return inference.typing;
}
