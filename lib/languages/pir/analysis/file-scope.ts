// What the subs of one file share: each other's names, the global constants, and the settings.
import type { Reporter } from '../../../source/diagnostics.js';
import type * as ast from '../ast.js';
import type { Operand, Sub } from '../ir.js';
import * as messages from '../messages.js';
import { nameIn, pathIn } from './literals.js';

/** The directives that hold for the subs that follow them. */
export interface Settings {
  namespace: string[];
  /** `.pragma n_operators`: arithmetic on PMCs makes new ones. */
  makesResults: boolean;
}

export class FileScope {
  readonly subs: Sub[] = [];
  readonly constants = new Map<string, Operand>();
  settings: Settings = { namespace: ['parrot'], makesResults: false };
  private readonly byName = new Map<string, Sub[]>();
  private readonly byFullName = new Map<string, Sub>();

  constructor(readonly report: Reporter) {}

  apply(setting: ast.Setting): void {
    const { settings, report } = this;
    if (setting.kind === 'namespace') {
      const path = setting.key ? pathIn(setting.key, report) : [];
      this.settings = { ...settings, namespace: [settings.namespace[0], ...path] };
    } else if (setting.kind === 'language') {
      this.settings = { ...settings, namespace: [nameIn(setting.name, report).toLowerCase()] };
    } else if (setting.kind === 'pragma') {
      this.settings = { ...settings, makesResults: setting.isOn };
    }
    if ('library' in setting && setting.library.text !== '') {
      report.warn(setting.pos, messages.nativeLibrary(setting.library.text));
    }
  }

  declareSub(name: string, { pos, flags }: Pick<ast.Sub, 'pos' | 'flags'>): Sub {
    const { namespace } = this.settings;
    const sub: Sub = {
      name,
      pos,
      namespace,
      flags: new Set(),
      params: [],
      lexicals: new Map(),
      code: [],
    };
    for (const flag of flags) this.applyFlag(sub, flag);
    this.subs.push(sub);
    const namesakes = this.byName.get(name) ?? [];
    this.byName.set(name, namesakes);
    namesakes.push(sub);
    if (!this.subIn(namespace, name)) this.byFullName.set(fullName(namespace, name), sub);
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
    } else if (flag.kind === 'outer') {
      const name = nameIn(flag.name, report);
      sub.outer = this.byName.get(name)?.at(-1);
      if (!sub.outer) report.error(flag.pos, messages.unknownOuter(name));
    } else sub.flags.add(flag.kind);
  }

  /** The first of its name in a namespace. */
  subIn(namespace: string[], name: string): Sub | undefined {
    return this.byFullName.get(fullName(namespace, name));
  }

  subAnywhere(name: string): Sub | undefined {
    return this.byName.get(name)?.[0];
  }
}

function fullName(namespace: string[], name: string): string {
  return JSON.stringify([namespace, name]);
}
