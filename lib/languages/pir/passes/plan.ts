// Decides the form of each sub's function: the plainest one that the sub's features allow.
import type { CallFeatures } from '../../../../runtime/parrot/loading/compilers.js';
import { stronglyConnected } from '../../../structures/components.js';
import { flatMap } from '../../../structures/collections.js';
import { hiddenParameter, knownCallee } from '../instructions.js';
import type { Call, Instruction, Label, Program, Register, Sub, Target } from '../ir.js';
import type { Need } from '../opcodes/opcode.js';
import { hasFlags, isCoroutine, matchingCallee, shapeOf } from './direct-calls.js';
import { shortenElementUpdates } from './element-updates.js';
import { type Features, featuresOf, namesContinuation, needsOf } from './features.js';
import { bufferGrowingStrings } from './growing-strings.js';
import { specializeIntegers } from './integers/specialize.js';
import { hintLoops } from './loop-hints.js';
import { subsToOptimize } from './effort.js';
import { type BaseCase, findRelayedBaseCase } from './relays.js';
import { dropIdleReceives, entriesOf, labelReturns } from './resume-points.js';
import { loopTailCalls } from './tail-loops.js';
import { unboxScalars } from './unboxing/unbox.js';

/**
 * How much of a `Frame` a sub has. Each form adds to the one before: a frame that is left on the
 * way out, one that sees what is thrown and may start the code again, and one that keeps the
 * registers so that a continuation, or an error in a tail call, can come back after the sub has
 * returned.
 */
export type FrameForm = 'none' | 'plain' | 'recovering' | 'lasting';

export interface SubPlan {
  frame: FrameForm;
  isCoroutine: boolean;
  /** A continuation may be taken while it runs. */
  mayBeCaptured: boolean;
  hasPad: boolean;
  /** One register may be several lexicals, and is held under the name of the first. */
  lexicalNames: Map<Register, string>;
  /** The parameter that takes what `interpinfo` gives as the current object. */
  self?: Target;
  entries: Set<Label>;
  /** The subs with which it recurses by plain calls, if it does. Those count their depth. */
  recursion?: Set<Sub>;
  /** It calls itself through a relay, which answers this case. */
  relayed?: BaseCase;
  /** The types of its results, if they are always the same. Then its function gives them bare. */
  shape?: string;
  /** Its function may return a tail call for the caller to make. */
  defers: boolean;
}

export interface Plan extends Program {
  features: Features;
  subs: Map<Sub, SubPlan>;
}

class Planner {
  readonly plans = new Map<Sub, SubPlan>();
  readonly features: Features;
  private readonly needs: Map<Sub, Set<Need>>;
  private readonly optimized: Set<Sub>;

  constructor(subs: Sub[], host?: CallFeatures) {
    this.needs = new Map(subs.map((sub) => [sub, needsOf(sub)]));
    this.features = featuresOf(this.needs, host);
    this.optimized = subsToOptimize(subs);
    const outers = new Set(subs.map(({ outer }) => outer));
    for (const sub of subs) {
      const hasPad = sub.lexicals.size > 0 || sub.flags.has('lex') || outers.has(sub);
      this.plans.set(sub, {
        frame: 'none',
        isCoroutine: isCoroutine(sub),
        mayBeCaptured: false,
        hasPad,
        lexicalNames: new Map(
          [...sub.lexicals].reverse().map(([name, register]) => [register, name]),
        ),
        entries: new Set(),
        defers: false,
      });
    }
  }

  private planOf(sub: Sub): SubPlan {
    return this.plans.get(sub) as SubPlan;
  }

  private uses(sub: Sub, need: Need): boolean {
    return this.needs.get(sub)?.has(need) ?? false;
  }

  /** Every sub that this group calls has been planned. */
  planGroup(group: Sub[]): void {
    const mayBeCaptured =
      this.features.hasContinuations && group.some((sub) => this.leadsToCapture(sub));
    for (const sub of group) this.planOf(sub).mayBeCaptured = mayBeCaptured;
    for (const sub of group) this.planFrame(sub);
    const members = new Set(group);
    for (const sub of group) this.planCalls(sub, members);
    for (const sub of group) this.planResults(sub);
    for (const sub of group) {
      sub.code = sub.code.map((each) => (each.kind === 'call' ? this.noteResults(each) : each));
      this.optimize(sub);
    }
  }

  private optimize(sub: Sub): void {
    if (!this.optimized.has(sub)) return;
    const plan = this.planOf(sub);
    if (plan.entries.size === 0 && !this.features.overloads) {
      shortenElementUpdates(sub);
      unboxScalars(sub);
    }
    bufferGrowingStrings(sub);
    specializeIntegers(sub, plan.entries);
    hintLoops(sub, plan.entries);
    const isPlain = plan.frame === 'none' && !plan.hasPad && !sub.outer;
    if (plan.recursion && isPlain) plan.relayed = findRelayedBaseCase(sub);
  }

  private leadsToCapture(sub: Sub): boolean {
    if (this.uses(sub, 'continuations') || this.uses(sub, 'interpreter')) return true;
    return namesContinuation(sub) || sub.code.some((instruction) => this.mayCapture(instruction));
  }

  private mayCapture(instruction: Instruction): boolean {
    const callee = knownCallee(instruction);
    return callee ? this.planOf(callee).mayBeCaptured : instruction.kind === 'call';
  }

  private frameForm(sub: Sub): FrameForm {
    const { mayBeCaptured, isCoroutine } = this.planOf(sub);
    const keepsState = this.uses(sub, 'recovery') || this.uses(sub, 'frame');
    if (mayBeCaptured || (keepsState && makesTailCall(sub))) {
      return isCoroutine ? 'recovering' : 'lasting';
    }
    if (this.uses(sub, 'recovery')) return 'recovering';
    const { inspectsCallers, announcesResults } = this.features;
    // The frame hands the results that its caller wants on to a tail call.
    const handsOn = announcesResults && makesTailCall(sub);
    return keepsState || inspectsCallers || handsOn ? 'plain' : 'none';
  }

  private planFrame(sub: Sub): void {
    const plan = this.planOf(sub);
    plan.frame = this.frameForm(sub);
    if (this.uses(sub, 'self')) plan.self = selfOf(sub);
    if (plan.mayBeCaptured) labelReturns(sub, (call) => this.mayCapture(call));
    plan.entries = entriesOf(sub, this.uses(sub, 'continuations'));
    dropIdleReceives(sub, plan.entries);
    if (plan.frame === 'none' && !plan.hasPad && !plan.isCoroutine) loopTailCalls(sub);
  }

  private planCalls(sub: Sub, group: Set<Sub>): void {
    const plan = this.planOf(sub);
    sub.code = sub.code.map((call) => {
      if (call.kind !== 'call') return call;
      const callee = matchingCallee(call);
      const isDirect = callee && !this.planOf(callee).isCoroutine;
      // A chain of plain tail calls is short unless it can come round again.
      const staysShort = isDirect && !group.has(callee) && !this.planOf(callee).defers;
      if (call.isTail && (!staysShort || plan.frame !== 'none')) {
        plan.defers = true;
        return { ...call, isDeferred: true };
      }
      if (isDirect && group.has(callee)) plan.recursion = this.planOf(callee).recursion = group;
      return isDirect ? { ...call, direct: callee } : call;
    });
  }

  private planResults(sub: Sub): void {
    const plan = this.planOf(sub);
    if (plan.frame === 'lasting') plan.defers = true;
    if (plan.defers || plan.isCoroutine) return;
    const shapes = new Set<string | undefined>();
    for (const each of sub.code) {
      if (each.kind === 'return') shapes.add(shapeOf(each.values));
      if (each.kind === 'call' && each.isTail) shapes.add(this.planOf(each.direct as Sub).shape);
      if (each.kind === 'call' && each.continuation) shapes.add(undefined);
    }
    // A sub that never returns has any shape.
    if (shapes.size <= 1) [plan.shape] = [...shapes, ''];
  }

  private noteResults(call: Call): Call {
    const shape = call.direct && this.planOf(call.direct).shape;
    const { countsResults, announcesResults } = this.features;
    if (shape === undefined || countsResults || announcesResults || call.results.some(hasFlags)) {
      return call;
    }
    return { ...call, results: call.results.slice(0, shape.length), fillsResults: true };
  }
}

function makesTailCall({ code }: Sub): boolean {
  return code.some((each) => each.kind === 'call' && each.isTail);
}

/** A sub that asks for its invocant and declares no parameters is given one for it. */
function selfOf(sub: Sub): Target | undefined {
  if (sub.params.length === 0) {
    sub.params = [
      hiddenParameter(sub, 'self', 'optional'),
      hiddenParameter(sub, 'others', 'slurpy'),
    ];
  }
  const [first] = sub.params;
  return first.register.type === 'P' ? first : undefined;
}

export function planProgram(program: Program, host?: CallFeatures): Plan {
  const units = [program.main, ...program.libraries];
  const subs = flatMap(units, (unit) => ('subs' in unit ? unit.subs : []));
  const planner = new Planner(subs, host);
  const calleesOf = ({ code }: Sub): Sub[] =>
    code.map(knownCallee).filter((callee) => callee !== undefined);
  for (const group of stronglyConnected(subs, calleesOf)) planner.planGroup(group);
  return { ...program, features: planner.features, subs: planner.plans };
}
