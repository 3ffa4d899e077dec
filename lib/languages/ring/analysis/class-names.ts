// Finds the class that a name means in a routine.
import { steps, STEPS_FOR_AN_ENTRY } from '../../../structures/budget.js';
import { Multimap } from '../../../structures/multimap.js';
import type { ClassDefinition, Program, Routine } from '../ir.js';
import type { Survey } from './survey.js';

/** For each package, when it was first imported. */
type ImportOrder = Map<string, number>;

function orderOf(packages: string[]): ImportOrder {
  return new Map([...new Set(packages)].map((name, index) => [name, index]));
}

export class ClassNames {
  /** By each ending of a class's full name, what comes before that. */
  private readonly packagesWith = new Multimap<string, string>();
  private readonly ownImports = new Map<Routine, ImportOrder>();
  private readonly allImports: ImportOrder;

  constructor(
    private readonly program: Program,
    { imports }: Survey,
  ) {
    for (const name of program.classes.keys()) {
      for (const { index } of name.matchAll(/\./g)) {
        this.packagesWith.add(name.slice(index + 1), name.slice(0, index));
      }
    }
    for (const [routine, packages] of imports) this.ownImports.set(routine, orderOf(packages));
    this.allImports = orderOf([...imports.values()].flat());
  }

  /** A global class comes first, then one of the routine's own package, then an imported one. */
  find(name: string, from: Routine): ClassDefinition | undefined {
    const { top, classes } = this.program;
    const own = from.package;
    return (
      classes.get(name) ??
      (own ? classes.get(`${own}.${name}`) : undefined) ??
      this.findImported(name, this.ownImports.get(top)) ??
      this.findImported(name, this.ownImports.get(from)) ??
      // An import also holds in the routines that the importing one calls.
      this.findImported(name, this.allImports)
    );
  }

  private findImported(name: string, order?: ImportOrder): ClassDefinition | undefined {
    if (!order) return undefined;
    const packages = this.packagesWith.at(name);
    steps.spend(packages.length * STEPS_FOR_AN_ENTRY);
    const rank = (each: string): number => order.get(each) ?? Infinity;
    const [first] = packages.filter((each) => order.has(each)).sort((a, b) => rank(a) - rank(b));
    return first === undefined ? undefined : this.program.classes.get(`${first}.${name}`);
  }
}
