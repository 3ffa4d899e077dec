import { steps, STEPS_FOR_AN_ENTRY } from '../../../structures/budget.js';
import { type ClassDefinition, lineageOf } from '../ir.js';

/** Some classes, such as all that have one method. However many they are, questions are quick. */
export class ClassGroup {
  private readonly classes: Set<ClassDefinition>;
  /** The classes, and all that they inherit from. */
  private withAncestors?: Set<ClassDefinition>;

  constructor(classes: ClassDefinition[]) {
    steps.spend(classes.length * STEPS_FOR_AN_ENTRY);
    this.classes = new Set(classes);
  }

  get isEmpty(): boolean {
    return this.classes.size === 0;
  }

  hasAncestorOf(definition: ClassDefinition): boolean {
    return lineageOf(definition).some((each) => this.classes.has(each));
  }

  hasHeirOf(definition: ClassDefinition): boolean {
    this.withAncestors ??= new Set([...this.classes].flatMap(lineageOf));
    return this.withAncestors.has(definition);
  }
}
