// The opcodes that reach namespaces and globals by names that are known only at run time.
import { keyPath } from '../aggregates/key.js';
import { hostImport } from '../boundary/imports.js';
import { fail } from '../errors.js';
import { NULL } from '../pmc/null.js';
import type { KeyOperand, Pmc } from '../pmc/pmc.js';
import { NULL_STRING, type Str, textOf } from '../strings/str.js';
import { type LexPad, padWith } from '../subs/lexicals.js';
import type { Cell } from './cell.js';
import type { NameSpace } from './namespace.js';

/** A constant key is compiled to its names. */
type Path = KeyOperand | readonly string[];

function namesIn(path: Path): readonly string[] {
  return Array.isArray(path) ? path : keyPath(path as KeyOperand);
}

export function getNamespace(base: NameSpace, path: Path): Pmc {
  return base.find(namesIn(path)) ?? NULL;
}

export function getGlobal(base: NameSpace, path: Path, name: Str): Pmc {
  if (name === NULL_STRING) fail('E_NameError', 'Tried to get null global');
  return base.find(namesIn(path))?.lookup(textOf(name)) ?? NULL;
}

export function setGlobal(base: NameSpace, path: Path, name: Str, value: Pmc): void {
  base.make(namesIn(path)).setGlobal(textOf(name), value);
}

/** A name as a call or `find_name` seeks it among the globals: here, then at the language's root. */
export class GlobalName {
  private readonly near: Cell;
  private readonly far: Cell;

  constructor(namespace: NameSpace, hll: NameSpace, name: string) {
    this.near = namespace.cell(name);
    this.far = hll.cell(name);
  }

  get value(): Pmc {
    const { value } = this.near;
    return value === NULL ? this.fallback() : value;
  }

  /** The value of a lexical of this name comes first, unless it is null. */
  behind(lexical: Pmc): Pmc {
    return lexical === NULL ? this.value : lexical;
  }

  private fallback(): Pmc {
    const { value, name } = this.far;
    return value === NULL ? (hostImport(name) ?? NULL) : value;
  }
}

export function findName(
  pad: LexPad | undefined,
  namespace: NameSpace,
  hll: NameSpace,
  name: Str,
): Pmc {
  if (name === NULL_STRING) fail('E_SystemExit', 'Tried to find null name');
  const lexical = padWith(pad, name)?.getPmcKeyed(name) ?? NULL;
  return new GlobalName(namespace, hll, textOf(name)).behind(lexical);
}
