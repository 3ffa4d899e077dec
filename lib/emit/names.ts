import { decodeText, firstBytes } from '../source/bytes.js';
import { spendOnLevels } from '../structures/budget.js';

const KEYWORDS = `arguments await break case catch class const continue debugger default delete do
  else enum eval export extends false finally for function if implements import in instanceof
  interface let new null package private protected public return static super switch this throw
  true try typeof var void while with yield`;

/** The only globals that generated code may name. Everything else comes from the runtime. */
const GLOBALS = 'BigInt Infinity Math NaN Number String undefined';

const RESERVED = new Set(`${KEYWORDS} ${GLOBALS}`.split(/\s+/));

const BUILT_IN_TYPES = /^(?:any|bigint|boolean|never|number|object|string|symbol|unknown)$/;

/** TypeScript lets a variable have the name of one of its own types, but not a class. */
export function asClassName(sourceName: string): string {
  return BUILT_IN_TYPES.test(sourceName) ? `${sourceName}_` : sourceName;
}

export function isIdentifierName(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
}

/** Spells a source name, which is a byte string, with `_` for what JavaScript forbids. */
export function toIdentifierName(sourceName: string): string {
  if (/^[A-Za-z_$][\w$]*$/.test(sourceName)) return sourceName;
  const name = decodeText(sourceName).replace(/[^\p{ID_Continue}$]/gu, '_');
  return isIdentifierName(name) ? name : `_${name}`;
}

/** Other names are made from one, and the output may repeat it far more often than the source. */
const LONGEST_NAME = 200;

function spellOwn(sourceName: string): string {
  return toIdentifierName(firstBytes(sourceName, LONGEST_NAME));
}

/**
 * Hands out JavaScript names that are as close to the source's as can be. A name never hides one
 * of an enclosing scope, so declare a scope's own names before those of its children.
 */
export class Names {
  // Most scopes declare nothing, so each of these is made when it is first needed.
  /** The names of this scope and of all inside it. One table, as a huge one is slow to search. */
  private used?: Map<string, 'here' | 'inside'>;
  private nextSuffix?: Map<string, number>;
  private freeSuffix?: Map<string, number>;

  /** @param owner of a block: the scope of its function, which keeps its used names for it */
  constructor(
    private readonly parent?: Names,
    private readonly owner?: Names,
  ) {}

  child(): Names {
    return new Names(this);
  }

  /** A child that is never asked what is used in it, and so is cheap at any depth. */
  block(): Names {
    return new Names(this, this.owner ?? this);
  }

  declare(sourceName: string): string {
    return this.declareSpelled(spellOwn(sourceName));
  }

  /** Declares a name that is already spelt as JavaScript allows. */
  declareSpelled(wanted: string): string {
    let name = RESERVED.has(wanted) ? `${wanted}_` : wanted;
    while (this.isVisible(name)) name = this.withNextSuffix(wanted);
    (this.used ??= new Map()).set(name, 'here');
    this.keeper?.noteUse(name);
    return name;
  }

  /** Declares a name that no inner scope can be hiding, once those scopes are complete. */
  declareUnused(sourceName: string): string {
    const wanted = spellOwn(sourceName);
    let name = wanted;
    while (this.isUsed(name) || this.isVisible(name)) name = this.withNextSuffix(wanted);
    return this.declareSpelled(name);
  }

  /** Whether this scope, or any inside it, has this name. */
  isUsed(name: string): boolean {
    return this.used?.has(name) ?? false;
  }

  private withNextSuffix(wanted: string): string {
    this.nextSuffix ??= new Map();
    const suffix = this.nextSuffix.get(wanted) ?? this.parent?.firstFreeSuffix(wanted) ?? 2;
    this.nextSuffix.set(wanted, suffix + 1);
    return `${wanted}_${suffix}`;
  }

  /** Where an inner scope starts its search, so that each does not try all the same names again. */
  private firstFreeSuffix(wanted: string): number {
    this.freeSuffix ??= new Map();
    let suffix = this.freeSuffix.get(wanted) ?? this.parent?.firstFreeSuffix(wanted) ?? 2;
    while (this.isVisible(`${wanted}_${suffix}`)) suffix++;
    this.freeSuffix.set(wanted, suffix);
    return suffix;
  }

  /** The nearest enclosing scope that is no block. */
  private get keeper(): Names | undefined {
    return this.owner ?? this.parent?.owner ?? this.parent;
  }

  private noteUse(name: string): void {
    if (this.isUsed(name)) return;
    (this.used ??= new Map()).set(name, 'inside');
    this.keeper?.noteUse(name);
  }

  private isVisible(name: string, levels = 0): boolean {
    const isHere = this.used?.get(name) === 'here';
    if (!isHere && this.parent) return this.parent.isVisible(name, levels + 1);
    spendOnLevels(levels);
    return isHere;
  }
}
