// What a program has defined, for all that finds things by name while it runs.
import { perInstance } from '../host/host.js';
import type { RingClass } from './classes.js';
import type { Callable } from './object.js';

export const definitions = perInstance(() => ({
  functions: new Map<string, Callable>(),
  builtIns: new Map<string, Callable>(),
  /** By full name, and by short name once imported. */
  classes: new Map<string, RingClass>(),
  packages: new Map<string, Map<string, RingClass>>(),
  hasPrivateOperator: false,
  lastImport: '',
  /** The package of the object whose `eval` is running. */
  evalPackage: '',
}));
