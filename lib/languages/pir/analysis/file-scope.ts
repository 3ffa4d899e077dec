// What the subs of one file share: each other's names, the global constants, and the settings.
import { builtinTypes } from '../../../../runtime/parrot/pmc/builtin-types.js';
import type { PmcType } from '../../../../runtime/parrot/pmc/type.js';
import type { Reporter } from '../../../source/diagnostics.js';
import { LIMITS } from '../../../source/limits.js';
import { tooManyAncestors } from '../../../source/messages.js';
import { checkQualifier } from '../../../source/qualifiers.js';
import type { Position } from '../../../source/source-set.js';
import { Multimap } from '../../../structures/multimap.js';
import { sharing } from '../../../structures/sharing.js';
import type * as ast from '../ast.js';
import type { Operand, Sub } from '../ir.js';
import * as messages from '../messages.js';
import { VTABLE_ENTRIES } from '../vtable-entries.js';
import { nameIn, pathIn } from './literals.js';

/** The directives that hold for the subs that follow them. */
export interface Settings {
  namespace: string[];
  /** `.pragma n_operators`: arithmetic on PMCs makes new ones. */
  makesResults: boolean;
}

/** How a file comes to be compiled. */
export interface Origin {
  /** Evaluated code is compiled by a running program, whose subs may be `:outer`. */
  kind: 'program' | 'library' | 'evaluated';
  /** The language in which it starts. */
  hll: string;
  /** The types that it can name, if they are more than the built-in ones. */
  types?: ReadonlyMap<string, PmcType>;
}

export const BUILTIN_TYPES = new Map(builtinTypes().map((type) => [type.name, type]));

function newSub(name: string, pos: Position, namespace: string[]): Sub {
  return { name, pos, namespace, flags: new Set(), params: [], lexicals: new Map(), code: [] };
}

function depthOf({ outer }: Sub): number {
  return outer ? depthOf(outer) + 1 : 0;
}

export class FileScope {
  readonly subs: Sub[] = [];
  readonly constants = new Map<string, Operand>();
  readonly types: ReadonlyMap<string, PmcType>;
  settings: Settings;
  private readonly byName = new Multimap<string, Sub>();
  private repeated = 0;
  private readonly byFullName = new Map<string, Sub>();

  constructor(
    readonly report: Reporter,
    readonly origin: Origin,
  ) {
    this.types = origin.types ?? BUILTIN_TYPES;
    this.settings = { namespace: [origin.hll], makesResults: false };
  }

  /** Counts constructs that the output will have more often than the source. */
  repeat(amount: number, pos: Position): void {
    this.repeated += amount;
    if (this.repeated > LIMITS.repeatedConstructs) {
      this.report.fatal(pos, messages.REPEATS_TOO_MUCH);
    }
  }

  apply(setting: ast.Setting): void {
    const { settings, report } = this;
    if (setting.kind === 'namespace') {
      const path = setting.key ? pathIn(setting.key, report) : [];
      this.enter([settings.namespace[0], ...path], setting.pos);
    } else if (setting.kind === 'language') {
      this.enter([nameIn(setting.name, report).toLowerCase()], setting.pos);
    } else if (setting.kind === 'pragma') {
      this.settings = { ...settings, makesResults: setting.isOn };
    }
    if ('library' in setting && setting.library.text !== '') {
      report.warn(setting.pos, messages.nativeLibrary(setting.library.text));
    }
  }

  private enter(namespace: string[], pos: Position): void {
    checkQualifier('namespace', namespace.join(';'), pos, this.report);
    this.settings = { ...this.settings, namespace };
  }

  declareSub(name: string, pos: Position, flags: ast.SubFlag[]): Sub {
    const { namespace } = this.settings;
    const sub = newSub(name, pos, namespace);
    for (const flag of flags) this.applyFlag(sub, flag);
    this.subs.push(sub);
    this.byName.add(name, sub);
    for (const key of keysFor(namespace, name)) {
      if (!this.byFullName.has(key)) this.byFullName.set(key, sub);
    }
    return sub;
  }

  private applyFlag(sub: Sub, flag: ast.SubFlag): void {
    const { report } = this;
    if (flag.kind === 'multi') {
      sub.multi = flag.types.map((type) =>
        type.kind === 'key' ? pathIn(type, report) : nameIn(type, report),
      );
    } else if (flag.kind === 'vtable') {
      sub.vtable = flag.name ? nameIn(flag.name, report) : sub.name;
      if (!VTABLE_ENTRIES.includes(sub.vtable)) {
        report.error(flag.pos, messages.unknownVtableEntry(sub.vtable, VTABLE_ENTRIES));
      }
    } else if (flag.kind === 'outer') {
      const name = nameIn(flag.name, report);
      sub.outer = this.subAnywhere(name);
      if (this.origin.kind === 'evaluated') {
        sub.outer ??= { ...newSub(name, flag.pos, []), isForeign: true };
      }
      if (!sub.outer) report.error(flag.pos, messages.unknownOuter(name));
      if (depthOf(sub) > LIMITS.ancestors) {
        report.fatal(flag.pos, tooManyAncestors('subs nest by :outer'));
      }
    } else sub.flags.add(flag.kind);
  }

  /** The first of its name in a namespace, or else in the same namespace of another language. */
  subIn(namespace: string[], name: string): Sub | undefined {
    const [exact, inAnyLanguage] = keysFor(namespace, name);
    return this.byFullName.get(exact) ?? this.byFullName.get(inAnyLanguage);
  }

  /** What a name means when compiling. Any other name, and a multi-sub's, is sought at run time. */
  boundSub(namespace: string[], name: string): Sub | undefined {
    const sub = this.subIn(namespace, name);
    return sub?.multi ? undefined : sub;
  }

  subNames(): Iterable<string> {
    return this.byName.keys();
  }

  /** The first of its name in any namespace. */
  subAnywhere(name: string): Sub | undefined {
    return this.byName.get(name)?.[0];
  }
}

const prefixesOf = sharing(([language, ...path]: string[]): string[] =>
  [language, null].map((root) => JSON.stringify([root, path])),
);

function keysFor(namespace: string[], name: string): string[] {
  return prefixesOf(namespace).map((prefix) => prefix + name);
}
