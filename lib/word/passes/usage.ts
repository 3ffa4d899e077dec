// What the whole program does with each of its parts, which decides what each one costs.
import type { Compilation } from '../../source/compilation.js';
import { workAt } from '../../source/progress.js';
import { stronglyConnected } from '../../structures/components.js';
import type * as ir from '../ir.js';
import { type Node, walk } from '../walk.js';

export class RoutineUsage {
  readonly temporaries = new Set<ir.Variable>();
  readonly callees = new Set<ir.Routine>();
  callsValues = false;
  allocates = false;
  hasOperandStack = false;
  hasArgumentsInMemory = false;
  getsFewerArguments = false;
  getsMoreArguments = false;
}

export class Usage {
  readonly functionValues = new Set<ir.Routine>();
  /** How many arguments the calls of values have. */
  readonly valueCallArities = new Set<number>();
  readonly statics = new Set<ir.StaticData>();
  readonly intrinsics = new Set<ir.Intrinsic['name']>();
  private readonly routines = new Map<ir.Routine, RoutineUsage>();

  constructor({ declarations, machine }: ir.WordProgram, compilation: Compilation) {
    for (const declaration of declarations) {
      const isRoutine = declaration.kind === 'routine';
      const usage = isRoutine ? this.of(declaration) : new RoutineUsage();
      const staticsBefore = this.statics.size;
      workAt(declaration.pos);
      walk(isRoutine ? declaration.body : [declaration], (node) => this.note(node, usage));
      compilation.count('names', declaration.pos, this.statics.size - staticsBefore);
    }
    for (const [{ parameters }, usage] of machine.contiguousArguments ? this.routines : []) {
      usage.hasArgumentsInMemory ||= parameters.some(({ isAddressed }) => isAddressed);
      if (usage.hasArgumentsInMemory) for (const each of parameters) each.isAddressed = true;
    }
  }

  of(routine: ir.Routine): RoutineUsage {
    let usage = this.routines.get(routine);
    if (!usage) this.routines.set(routine, (usage = new RoutineUsage()));
    return usage;
  }

  /** Whether calls can nest without bound. */
  isRecursive(): boolean {
    const anyValue = new RoutineUsage();
    for (const routine of this.functionValues) anyValue.callees.add(routine);
    const calleesOf = ({ callees, callsValues }: RoutineUsage): RoutineUsage[] => [
      ...[...callees].map((routine) => this.of(routine)),
      ...(callsValues ? [anyValue] : []),
    ];
    return stronglyConnected(this.routines.values(), calleesOf).some(
      (group) => group.length > 1 || calleesOf(group[0]).includes(group[0]),
    );
  }

  private note(node: Node, usage: RoutineUsage): void {
    switch (node.kind) {
      case 'variable':
        if (node.scope === 'temporary') usage.temporaries.add(node);
        break;
      case 'assign':
        if (node.target.kind === 'variable') node.target.isAssigned = true;
        break;
      case 'address':
        if (node.of.kind === 'variable') node.of.isAddressed = true;
        else if (node.of.kind === 'routine') this.functionValues.add(node.of);
        else this.statics.add(node.of);
        break;
      case 'call': {
        const callee = this.of(node.routine);
        usage.callees.add(node.routine);
        callee.getsFewerArguments ||= node.args.length < node.routine.parameters.length;
        callee.getsMoreArguments ||= node.args.length > node.routine.parameters.length;
        break;
      }
      case 'callValue':
        usage.callsValues = true;
        if (node.args.every(({ kind }) => kind !== 'spread')) {
          this.valueCallArities.add(node.args.length);
        }
        break;
      case 'intrinsic':
        this.intrinsics.add(node.name);
        break;
      case 'alloca':
        usage.allocates = true;
        break;
      case 'arguments':
        usage.hasArgumentsInMemory = true;
        break;
      case 'push':
      case 'pop':
        usage.hasOperandStack ||= !node.slot;
        break;
    }
  }
}
