// Walks each routine in the order in which it runs, and binds every name and call.
import { workAt } from '../../../source/progress.js';
import { foldChain } from '../../../structures/chains.js';
import type {
  Assign,
  Binary,
  Braces,
  Call,
  Expression,
  ForIn,
  If,
  Loop,
  Name,
  Statement,
  Switch,
} from '../ast.js';
import { findBuiltIn } from '../built-ins.js';
import {
  type Callee,
  isMadeByRegion,
  type Program,
  type Routine,
  variableOf,
  variablesIn,
} from '../ir.js';
import { isConsoleHook } from '../syntax/console-hooks.js';
import { childrenOf, type Node } from '../walk.js';
import { classMadeBy } from './classes.js';
import { Lookup, type World } from './lookup.js';
import type { Members } from './members.js';
import { isCalledByName, type Survey } from './survey.js';
import { Timeline } from './timeline.js';

function endsAbruptly(body: Statement[]): boolean {
  const kind = body.at(-1)?.kind;
  return kind === 'return' || kind === 'jump' || kind === 'bye';
}

function notePassed(args: Expression[]): void {
  for (const argument of args) {
    const variable = argument.kind === 'name' ? variableOf(argument) : undefined;
    if (variable) variable.isPassed = true;
  }
}

/** Ring notices that a name is nowhere only when it uses it, so the error depends on the use. */
function noteMissing(node: Node): void {
  if (node.kind === 'index' && node.base.kind === 'name') node.base.whenMissing = 'R24';
  if (node.kind === 'step' && node.target.kind === 'name') node.target.whenMissing = 'R21';
  if (node.kind === 'new' && node.variable) node.variable.whenMissing = 'R6';
}

class Resolver {
  private readonly lookup: Lookup;
  /** The enclosing `for in` loops, by the names of their variables. */
  private readonly aliases = new Map<string, ForIn | undefined>();

  constructor(
    private readonly routine: Routine,
    private readonly program: Program,
    private readonly world: World,
    private isInLoop = false,
  ) {
    this.lookup = new Lookup(routine, world);
  }

  resolve(): void {
    for (const parameter of this.routine.parameters) {
      parameter.binding = this.lookup.writeLocal(parameter);
      this.routine.locals.declare(parameter).isParameter = true;
    }
    this.visitAll(this.routine.body);
  }

  private visitAll(nodes: Node[]): void {
    // After an error in braces, `braceError` lets the next statement run, in any block.
    const maySkip = this.lookup.isInBraces && this.world.members.mayHaveHook('braceerror');
    for (const node of nodes) {
      if (maySkip) this.lookup.certainty.perhaps(() => this.visit(node));
      else this.visit(node);
    }
  }

  private perhaps(nodes: Node[]): string[] {
    return this.lookup.certainty.perhaps(() => this.visitAll(nodes));
  }

  private visit(node: Node): void {
    if (node.kind === 'name') return this.read(node);
    workAt(node.pos);
    noteMissing(node);
    this.visitParts(node);
    if (this.routine.kind === 'top') this.world.timeline.evaluate(node);
  }

  private readonly visitFirst = (operand: Expression): void => this.visit(operand);

  private readonly visitLink = (_: unknown, { operator, right }: Binary): void => {
    if (operator === 'and' || operator === 'or') this.perhaps([right]);
    else this.visit(right);
  };

  private visitParts(node: Node): void {
    switch (node.kind) {
      case 'binary':
        return foldChain(node, this.visitFirst, this.visitLink, undefined);
      case 'assign':
        node.isInBraces = this.lookup.isInBraces;
        return this.assign(node.target, node);
      case 'give':
      case 'step':
        return this.assign(
          node.target,
          node.kind === 'step' ? { operator: '+=' } : { operator: '=' },
        );
      case 'attribute':
        this.visit(node.base);
        if (isMadeByRegion(node, this.routine)) this.lookup.noteAttribute(node.name);
        return;
      case 'call':
        node.callee = this.calleeOf(node);
        this.visitAll(node.args);
        if (node.callee.receiver || !node.callee.builtIn) notePassed(node.args);
        return;
      case 'methodCall':
      case 'dynamicCall':
      case 'new':
        this.visitAll(childrenOf(node));
        return notePassed(node.args ?? []);
      case 'braces':
        return this.braces(node);
      case 'if':
      case 'switch':
        return this.choice(node);
      case 'while':
      case 'do':
      case 'forTo':
      case 'forIn':
        return this.loop(node);
      case 'try':
        return this.lookup.certainty.join([this.perhaps(node.body), this.perhaps(node.handler)]);
      case 'load':
        if (node.routine) {
          new Resolver(node.routine, this.program, this.world, this.isInLoop).resolve();
        }
        return this.visitAll(node.body);
      default:
        return this.visitAll(childrenOf(node));
    }
  }

  private read(name: Name): void {
    const loop = this.aliases.get(name.name);
    const binding = this.lookup.read(name);
    const isRecovered =
      !binding.isSet &&
      this.lookup.receiver?.isInside === false &&
      this.world.members.mayHaveHook('braceerror');
    name.binding = loop || isRecovered ? { ...binding, loop, isRecovered } : binding;
    if (loop) return;
    for (const place of binding.places) {
      if (place.kind === 'variable') place.variable.outlivesLoops = true;
    }
  }

  private assign(target: Expression, { operator, value }: Partial<Assign>): void {
    if (target.kind === 'name' && operator === '=') {
      const binding = this.lookup.write(target);
      const loop = this.aliases.get(target.name);
      target.binding = loop ? { ...binding, loop } : binding;
    } else {
      this.visit(target);
    }
    if (value) this.visit(value);

    if (target.kind === 'name' && target.binding) {
      if (operator === '=') this.lookup.noteAssignment(target, target.binding);
      if (target.binding.loop) target.binding.loop.assignsItem = true;
    }
    if (target.kind === 'index' && target.base.kind === 'name' && target.base.binding?.loop) {
      // The item may be a string, which changes as a whole.
      target.base.binding.loop.assignsItem = true;
    }
  }

  private calleeOf({ name }: Call): Callee {
    const { receiver } = this.lookup;
    const presence = receiver ? this.world.members.hasMethod(receiver, name) : 'never';
    if (presence === 'always') return { receiver, isMethod: true };
    // The library gets the built-in function even where the user has replaced it, hooks apart.
    const prefersBuiltIn =
      this.routine.isLibrary && findBuiltIn(name) !== undefined && !isConsoleHook(name);
    const routine = prefersBuiltIn ? undefined : this.program.functions.get(name);
    const isDefinedElsewhere =
      !prefersBuiltIn &&
      (this.program.isKnownFunction?.(name) || this.world.survey.definedLater.has(name));
    const builtIn = routine || isDefinedElsewhere ? undefined : findBuiltIn(name);
    return { receiver: presence === 'maybe' ? receiver : undefined, routine, builtIn };
  }

  private braces(node: Braces): void {
    this.visit(node.base);
    const outer = this.lookup.receiver;
    const definition = classMadeBy(node.base);
    const place = node.base.kind === 'name' ? node.base.binding?.places[0] : undefined;
    node.receiver ??=
      place?.kind === 'object'
        ? { ...place.receiver }
        : { definition, isExact: true, isInside: false };
    this.lookup.receiver = node.receiver;
    this.visitAll(node.body);
    this.lookup.receiver = outer;
  }

  private choice(node: If | Switch): void {
    if (node.kind === 'switch') this.visit(node.subject);
    const paths: string[][] = [];
    const follow = (body: Statement[], test?: Expression): void => {
      const facts = this.lookup.certainty.perhaps(() => {
        if (test) this.visit(test);
        this.visitAll(body);
      });
      if (!endsAbruptly(body)) paths.push(facts);
    };
    for (const { test, body } of node.branches) follow(body, test);
    follow(node.otherwise);
    this.lookup.certainty.join(paths);
  }

  private loop(node: Loop): void {
    if (node.kind !== 'forTo' && node.kind !== 'forIn') return this.repeat(childrenOf(node));
    const { variable, step, body } = node;
    if (node.kind === 'forTo') {
      this.visit(node.first);
      variable.binding = this.lookup.writeLocal(variable);
      if (step) this.visit(step);
    } else {
      this.visitAll(step ? [step, node.subject] : [node.subject]);
      variable.binding = this.lookup.writeLocal(variable);
      for (const each of variablesIn(variable.binding)) each.isAlias = true;
    }

    const outer = this.aliases.get(variable.name);
    this.aliases.set(variable.name, node.kind === 'forIn' ? node : undefined);
    this.repeat(node.kind === 'forTo' ? [node.last, ...body] : body);
    this.aliases.set(variable.name, outer);
  }

  /** A first walk through an outermost loop finds the variables that an earlier pass may make. */
  private repeat(nodes: Node[]): void {
    const wasInLoop = this.isInLoop;
    this.isInLoop = true;
    if (!wasInLoop) this.perhaps(nodes);
    this.perhaps(nodes);
    this.isInLoop = wasInLoop;
  }
}

export function resolveNames(program: Program, survey: Survey, members: Members): void {
  const world = { survey, members, timeline: new Timeline(program, members) };
  const lendsFunctions = survey.callsAsMethod || survey.builtIns.has('addmethod') || survey.isOpen;
  // The top level comes first, and brings in those of `load package`.
  for (const routine of program.routines) {
    if (routine.kind === 'top' && routine !== program.top) continue;
    const isNamed =
      routine.kind === 'anonymous' ||
      (routine.kind === 'function' && survey.literals.has(routine.name));
    if (routine.owner) routine.receiver = { definition: routine.owner, isInside: true };
    else if (lendsFunctions && isNamed && isCalledByName(routine, survey)) {
      routine.receiver = { isInside: true, mayBeAbsent: true };
    }
    new Resolver(routine, program, world).resolve();
  }
}
