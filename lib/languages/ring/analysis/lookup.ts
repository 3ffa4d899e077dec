// Ring's search for a name: the local scope, the object, the predefined variables, the globals.
// This does the search at compile time, and leaves out each place where the name cannot be.
import { fitted } from '../../../structures/collections.js';
import type { Name } from '../ast.js';
import {
  type Binding,
  firstReceiverOf,
  isOnlyPlace,
  lineageOf,
  type Place,
  type Receiver,
  type Routine,
} from '../ir.js';
import { Certainty } from './certainty.js';
import type { Members, Presence } from './members.js';
import { isPredefined, OBJECT_NAMES, predefinedPlace } from './predefined.js';
import type { Survey } from './survey.js';
import type { Timeline } from './timeline.js';

export interface World {
  survey: Survey;
  members: Members;
  timeline: Timeline;
}

interface Candidate {
  place: Place;
  presence: Presence;
  /** It exists, but may still be waiting for its first value. */
  isUnset?: boolean;
}

export class Lookup {
  /** `x` says that the local `x` is set; `x 2` that `x` is set somewhere as receiver 2 sees it. */
  readonly certainty = new Certainty<string>((fact) => this.noteUnconditional(fact));
  receiver: Receiver | undefined;
  private readonly receivers = new Map<Receiver | undefined, number>();
  private readonly certainLocals = new Map<string, Binding>();
  /** The attributes that a class region may have made so far. */
  private readonly made = new Set<string>();

  constructor(
    private readonly routine: Routine,
    private readonly world: World,
  ) {
    this.receiver = firstReceiverOf(routine);
  }

  get isInBraces(): boolean {
    return this.receiver !== this.routine.receiver;
  }

  read(name: Name): Binding {
    const certain = this.bindCertainLocal(name);
    if (certain) return certain;
    const { places, isSet, exists } = this.search(name);
    if (exists || !this.routine.runsAsRegion || this.isInBraces) {
      return this.bind(places, isSet);
    }
    const declares = this.createLocal(name);
    this.noteAssigned(name, isOnlyPlace(declares, places));
    return this.bind(places, false, declares);
  }

  /** The binding of a name that is about to be assigned; `noteAssignment` follows its value. */
  write(name: Name): Binding {
    const certain = this.bindCertainLocal(name);
    if (certain) return certain;
    const { places, isSet, exists } = this.search(name);
    if (exists) return this.bind(places, isSet);
    const local = this.createLocal(name);
    const isOnlyLocal = isOnlyPlace(local, places);
    if (
      isOnlyLocal &&
      local.kind === 'variable' &&
      this.isTopLevel &&
      this.certainty.isUnconditional
    ) {
      this.world.timeline.create(local.variable);
    }
    return this.bind(isOnlyLocal ? [local] : [...places, local], isSet);
  }

  noteAssignment(name: Name, { places }: Binding): void {
    const [place] = places;
    const isLocal =
      place.kind === 'variable'
        ? place.variable.scope === this.routine.locals
        : this.routine.kind === 'region' &&
          place.kind === 'attribute' &&
          place.receiver === this.routine.receiver;
    this.noteAssigned(name, places.length === 1 && isLocal);
  }

  /** A parameter, or the variable of a `for`: always a local. */
  writeLocal(name: Name): Binding {
    const binding = this.bind([this.createLocal(name)], true);
    this.noteAssigned(name, true);
    return binding;
  }

  /** `self.x` in a class region makes the attribute whatever the globals are. */
  noteAttribute(name: string): void {
    this.made.add(name);
    this.certainty.add(name);
  }

  private get isTopLevel(): boolean {
    return this.routine.kind === 'top';
  }

  private noteUnconditional(fact: string): void {
    const global = this.isTopLevel ? this.routine.globals.variables.get(fact) : undefined;
    if (global) this.world.timeline.set(global);
  }

  private somewhere(name: string): string {
    if (!this.receivers.has(this.receiver)) this.receivers.set(this.receiver, this.receivers.size);
    return `${name} ${this.receivers.get(this.receiver)}`;
  }

  private noteAssigned({ name }: Name, isLocal: boolean): void {
    this.certainty.add(isLocal ? name : this.somewhere(name));
  }

  private bind(places: Place[], isSet: boolean, declares?: Place): Binding {
    for (const place of places) {
      if (place.kind !== 'variable') continue;
      if (places.length > 1) place.variable.isAmbiguous = true;
      if (place.variable.scope !== this.routine.locals) place.variable.isCaptured = true;
    }
    return { places: fitted(places), isSet, declares, isRecovered: false, loop: undefined };
  }

  /** Most names are of a local that is certainly set. All of its mentions share one binding. */
  private bindCertainLocal({ name }: Name): Binding | undefined {
    if (this.routine.kind === 'region' || !this.certainty.has(name)) return undefined;
    const known = this.certainLocals.get(name);
    if (known) return known;
    const variable = this.routine.locals.variables.get(name);
    if (!variable) return undefined;
    const binding = this.bind([{ kind: 'variable', variable }], true);
    this.certainLocals.set(name, binding);
    return binding;
  }

  private createLocal(name: Name): Place {
    const { kind, locals, receiver } = this.routine;
    if (kind !== 'region') return { kind: 'variable', variable: locals.declare(name) };
    this.made.add(name.name);
    return { kind: 'attribute', receiver: receiver as Receiver };
  }

  private search(name: Name): Binding & { exists: boolean } {
    const places: Place[] = [];
    const isAssigned = this.certainty.has(this.somewhere(name.name));
    for (const find of [this.findLocal, this.findInObject, this.findPredefined, this.findGlobal]) {
      const candidate = find.call(this, name);
      if (!candidate || candidate.presence === 'never') continue;
      places.push(candidate.place);
      if (candidate.presence === 'always') {
        return { places, exists: true, isSet: isAssigned || !candidate.isUnset };
      }
    }
    return { places, exists: false, isSet: isAssigned };
  }

  private findLocal(name: Name): Candidate | undefined {
    const { kind, locals } = this.routine;
    if (kind === 'region') return this.findInRegion(name.name);
    const isKnown = locals.variables.has(name.name);
    if (
      !isKnown &&
      (!locals.isExtensible || isPredefined(name.name) || OBJECT_NAMES.includes(name.name))
    ) {
      return undefined;
    }
    const presence = this.certainty.has(name.name) ? 'always' : 'maybe';
    return { place: { kind: 'variable', variable: locals.declare(name) }, presence };
  }

  private findInRegion(name: string): Candidate | undefined {
    if (isPredefined(name) || OBJECT_NAMES.includes(name)) return undefined;
    const { owner, locals, receiver } = this.routine;
    const place: Place = { kind: 'attribute', receiver: receiver as Receiver };
    const inherited = (owner?.parent ? lineageOf(owner.parent) : [])
      .map(({ attributes }) => attributes.get(name))
      .filter((attribute) => attribute !== undefined);
    if (this.certainty.has(name) || inherited.some(({ isCertain }) => isCertain)) {
      return { place, presence: 'always' };
    }
    const hasUnknownParent = owner?.parentName !== undefined && this.world.survey.isOpen;
    const isPossible =
      this.made.has(name) ||
      inherited.length > 0 ||
      hasUnknownParent ||
      locals.isExtensible ||
      this.world.survey.builtIns.has('addattribute');
    return { place, presence: isPossible ? 'maybe' : 'never' };
  }

  /** Braces change `self`, except in a class region, where it is a local and so comes first. */
  private findObjectName(name: string): Candidate | undefined {
    const { routine } = this;
    const isOwner = name === 'this' || (name === 'self' && routine.runsAsRegion);
    const receiver = isOwner ? routine.receiver : this.receiver;
    if (receiver) return { place: { kind: 'object', receiver }, presence: 'always' };
    return name === 'this' ? { place: { kind: 'noObject' }, presence: 'always' } : undefined;
  }

  private findInObject({ name }: Name): Candidate | undefined {
    if (OBJECT_NAMES.includes(name)) return this.findObjectName(name);
    const { receiver } = this;
    if (!receiver || isPredefined(name) || (this.routine.kind === 'region' && !this.isInBraces)) {
      return undefined;
    }
    return {
      place: { kind: 'attribute', receiver },
      presence: this.world.members.hasAttribute(receiver, name),
    };
  }

  private findPredefined({ name }: Name): Candidate | undefined {
    return isPredefined(name)
      ? { place: predefinedPlace(name, this.world.survey), presence: 'always' }
      : undefined;
  }

  private findGlobal(name: Name): Candidate | undefined {
    const { routine } = this;
    const { globals } = routine;
    if (
      this.isTopLevel ||
      routine.isLibrary ||
      !(globals.isExtensible || globals.variables.has(name.name))
    ) {
      return undefined;
    }
    const variable = globals.declare(name);
    const { timeline } = this.world;
    return {
      place: { kind: 'variable', variable },
      presence: timeline.existsFor(variable, routine) ? 'always' : 'maybe',
      isUnset: !timeline.isSetFor(variable, routine),
    };
  }
}
