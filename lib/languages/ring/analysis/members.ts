// What the whole program proves about the attributes and methods of its objects.
import { steps } from '../../../structures/budget.js';
import { Multimap } from '../../../structures/multimap.js';
import {
  type ClassDefinition,
  lineageOf,
  nearestMethod,
  type Program,
  type Receiver,
  type Routine,
} from '../ir.js';
import { ClassGroup } from './class-group.js';
import type { Survey } from './survey.js';

export type Presence = 'never' | 'maybe' | 'always';

const ownerOf = ({ owner }: Routine): ClassDefinition => owner as ClassDefinition;

export class Members {
  /** Some object may have an `operator` method. */
  readonly overloads: boolean;
  readonly hasPrivateOperator: boolean;
  /** Classes may gain methods while the program runs. */
  readonly hasUnknownMethods: boolean;
  private readonly hasUnknownAttributes: boolean;
  private readonly methods = new Multimap<string, Routine>();
  private readonly owners = new Multimap<string, ClassDefinition>();
  private readonly children = new Multimap<ClassDefinition, ClassDefinition>();
  private readonly privateNames = new Set<string>();
  private readonly groups = new Map<string, ClassGroup>();
  private readonly hooks = new Map<string, boolean>();

  constructor(
    private readonly program: Program,
    private readonly survey: Survey,
  ) {
    const { isOpen, builtIns } = survey;
    this.hasUnknownMethods = isOpen || builtIns.has('addmethod');
    this.hasUnknownAttributes = isOpen || builtIns.has('addattribute');
    for (const definition of program.classes.values()) {
      if (definition.parent) this.children.add(definition.parent, definition);
      for (const [name, method] of definition.methods) this.methods.add(name, method);
      for (const [name, { isPrivate }] of definition.attributes) {
        this.owners.add(name, definition);
        if (isPrivate) this.privateNames.add(name);
      }
    }
    this.overloads = this.mayHaveHook('operator');
    this.hasPrivateOperator =
      program.hasPrivateOperator === true ||
      this.methodsNamed('operator').some(({ isPrivate }) => isPrivate);
  }

  methodsNamed(name: string): Routine[] {
    return this.methods.at(name);
  }

  /**
   * Whether an object may have a method that Ring calls by itself. One that is added while the
   * program runs must be named by some string in it.
   */
  mayHaveHook(name: string): boolean {
    const isMentioned = (): boolean =>
      [...this.survey.literals].some((text) => text.includes(name));
    const result =
      this.hooks.get(name) ??
      (this.methods.has(name) ||
        this.program.top.kind === 'eval' ||
        (this.hasUnknownMethods && isMentioned()));
    this.hooks.set(name, result);
    return result;
  }

  hasAttribute(receiver: Receiver, name: string): Presence {
    const lineage = this.knownLineage(receiver);
    if (lineage.some(({ attributes }) => attributes.get(name)?.isCertain)) return 'always';
    const owners = this.group(`attribute ${name}`, () => this.owners.at(name));
    return this.hasUnknownAttributes || this.mayBeOneOf(receiver, owners) ? 'maybe' : 'never';
  }

  hasMethod(receiver: Receiver, name: string): Presence {
    if (nearestMethod(this.knownLineage(receiver), name)) return 'always';
    const owners = this.group(`method ${name}`, () => this.methodsNamed(name).map(ownerOf));
    return this.hasUnknownMethods || this.mayBeOneOf(receiver, owners) ? 'maybe' : 'never';
  }

  /** Whether a class other than its own may have this very method. */
  mayBeInherited(method: Routine): boolean {
    const inherits = ({ methods }: ClassDefinition): boolean => {
      steps.spend(1);
      return !methods.has(method.name);
    };
    return this.survey.mixesClasses || this.children.at(ownerOf(method)).some(inherits);
  }

  heirMayDefine(definition: ClassDefinition, name: string): boolean {
    if (this.hasUnknownMethods || this.survey.mixesClasses) return true;
    const parents = this.group(`parent ${name}`, () =>
      this.methodsNamed(name).flatMap((method) => ownerOf(method).parent ?? []),
    );
    return parents.hasHeirOf(definition);
  }

  /** Whether reaching an attribute from outside may meet a getter, a setter or privacy. */
  isGuarded(name: string): boolean {
    return (
      this.hasUnknownMethods ||
      this.methods.has(`get${name}`) ||
      this.methods.has(`set${name}`) ||
      this.privateNames.has(name)
    );
  }

  /** Whether any method of this name that a call may reach takes it with no check. */
  acceptsCall(name: string, count: number, isInside: boolean, receiver?: Receiver): boolean {
    if (this.hasUnknownMethods) return false;
    const refuses = ({ parameters, isPrivate }: Routine): boolean =>
      parameters.length !== count || (!isInside && isPrivate === true);
    const nearest = receiver?.isExact && nearestMethod(this.knownLineage(receiver), name);
    if (nearest) return !refuses(nearest);
    const refusers = this.group(`refuse ${count} ${isInside} ${name}`, () =>
      this.methodsNamed(name).filter(refuses).map(ownerOf),
    );
    return !this.mayBeOneOf(receiver, refusers);
  }

  private group(key: string, classes: () => ClassDefinition[]): ClassGroup {
    const group = this.groups.get(key) ?? new ClassGroup(classes());
    this.groups.set(key, group);
    return group;
  }

  private knownLineage({ definition }: Receiver): ClassDefinition[] {
    return definition && !this.survey.mixesClasses ? lineageOf(definition) : [];
  }

  /** Whether the receiver may be of one of these classes, or inherit from one. */
  private mayBeOneOf(receiver: Receiver | undefined, group: ClassGroup): boolean {
    if (!receiver?.definition || this.survey.mixesClasses) return !group.isEmpty;
    const { definition, isExact } = receiver;
    return group.hasAncestorOf(definition) || (!isExact && group.hasHeirOf(definition));
  }
}
