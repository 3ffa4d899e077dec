// The built-in types that have their names and numbers, but cannot be made.
import { unsupported } from '../errors.js';
import type { PmcType } from './type.js';

export interface UnsupportedType extends PmcType {
  /** What it is for, in the plural. */
  readonly feature: string;
}

function refused(feature: string, numbers: Record<string, number>): UnsupportedType[] {
  return Object.entries(numbers).map(([name, id]) => ({
    name,
    id,
    feature,
    create: () => unsupported(feature),
    createWith: () => unsupported(feature),
  }));
}

export const UNSUPPORTED_TYPES = [
  ...refused('C structures and pointers', { UnManagedStruct: 5, ManagedStruct: 6, Pointer: 18 }),
  ...refused('threads', { ParrotThread: 15, SharedRef: 34, TQueue: 44, ParrotRunningThread: 65 }),
  ...refused('threads', { STMLog: 75, STMRef: 76, STMVar: 77 }),
  ...refused('timers', { Timer: 17 }),
  ...refused('native libraries', { ParrotLibrary: 13, Bound_NCI: 50 }),
  ...refused("the C machine's internal types", {
    Version: 10,
    VtableCache: 11,
    deleg_pmc: 54,
    PCCMETHOD_Test: 66,
  }),
];
