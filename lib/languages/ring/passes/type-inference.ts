// Infers, across the whole program, the type of each variable and of what each function returns.
// Every assignment, argument and `return` is a flow, which is run again when a type that it has
// read grows.
import { Multimap } from '../../../structures/multimap.js';
import type { Members } from '../analysis/members.js';
import { isCalledByName, type Survey } from '../analysis/survey.js';
import type { Expression, Statement } from '../ast.js';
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

interface Flow {
  node: Node;
  routine: Routine;
  /** Where the node is an argument: its parameter. */
  parameter: Variable | undefined;
  isPending: boolean;
  runs: number;
}

const FLOWING = new Set<Node['kind']>(['assign', 'step', 'give', 'forTo', 'forIn', 'return']);

/** A long sum would run again for each of its terms. Past this, a flow may give anything. */
const MOST_RUNS = 16;
const UNKNOWING: Pick<Typing, 'of' | 'ofLoopItem'> = { of: () => ANY, ofLoopItem: () => ANY };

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
  private readonly readers = new Multimap<Variable | Routine, Flow>();
  private pending: Flow[] = [];
  /** The parameters that some call in the program gives a value. */
  private readonly passed = new Set<Variable>();
  /** The parameters that JavaScript may give one. */
  private readonly exported = new Set<Variable>();
  private running: Flow | undefined;

  constructor(
    private readonly program: Program,
    private readonly survey: Survey,
    members: Members,
  ) {
    this.typing = new Typing(members, (source) => this.noteRead(source));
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
    while (this.pending.length > 0) {
      const round = this.pending;
      this.pending = [];
      for (const flow of round) {
        flow.isPending = false;
        flow.runs++;
        this.runFlow((this.running = flow));
      }
    }
    this.running = undefined;
  }

  private noteRead(source: Variable | Routine): void {
    const { running, readers } = this;
    if (running && readers.get(source)?.at(-1) !== running) readers.add(source, running);
  }

  /** Each flow that runs again notes anew what it reads. */
  private wake(source: Variable | Routine): void {
    for (const flow of this.readers.at(source)) {
      if (!flow.isPending) this.pending.push(flow);
      flow.isPending = true;
    }
    this.readers.delete(source);
  }

  private widen(variable: Variable, added: Type): void {
    let type = variable.type | added;
    if (type === variable.type) return;
    if (this.exported.has(variable)) {
      const isNarrow =
        [NUMBER, STRING, LIST].includes(type) && isOnly(type, this.demands.get(variable) ?? 0);
      if (!isNarrow) type = ANY;
    }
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

  private giveBack(routine: Routine, type: Type): void {
    if (isOnly(type, routine.returns)) return;
    routine.returns |= type;
    this.wake(routine);
  }

  private collect(node: Node, routine: Routine): void {
    const { pending } = this;
    if (FLOWING.has(node.kind)) {
      pending.push({ node, routine, parameter: undefined, isPending: true, runs: 0 });
    }
    if (node.kind !== 'call' || node.callee?.routine?.parameters.length !== node.args.length) {
      return;
    }
    parametersOf(node.callee.routine).forEach((parameter, index) => {
      pending.push({ node: node.args[index], routine, parameter, isPending: true, runs: 0 });
    });
  }

  private runFlow({ node, routine, parameter, runs }: Flow): void {
    const typing = runs > MOST_RUNS ? UNKNOWING : this.typing;
    if (parameter) return this.pass(typing.of(node as Expression), parameter);
    switch (node.kind) {
      case 'assign':
      case 'step':
        return this.store(node.target, typing.of(node));
      case 'give':
        return this.store(node.target, STRING);
      case 'forTo':
        return this.store(node.variable, NUMBER);
      case 'forIn':
        return this.store(node.variable, typing.ofLoopItem(node) | (isReset(node) ? STRING : 0));
      case 'return':
        return this.giveBack(routine, node.value ? typing.of(node.value) : STRING);
    }
  }

  private pass(type: Type, parameter: Variable): void {
    if (type !== 0) this.passed.add(parameter);
    this.widen(parameter, type);
  }
}

export function inferTypes(program: Program, survey: Survey, members: Members): Typing {
  const inference = new Inference(program, survey, members);
  inference.run();
  return inference.typing;
}
